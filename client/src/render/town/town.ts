// All that the page needs to draw a town. It is loaded only for a theme that has one.
export { BUILDING_SHADER } from './building-shader.ts';
export { Skyline } from './skyline.ts';
export { townFeatures, triangulate } from './town-features.ts';
