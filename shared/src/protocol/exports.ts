interface ExportInfo {
  extension: string;
  /** Shown beside its button in the studio. */
  about: string;
}

/** What a track can be written as. The writers are in `exporter`, which the pages do not download. */
export const EXPORT_INFO = {
  csv: { extension: 'csv', about: 'The centre line and widths, a point about every 5 m.' },
  json: { extension: 'json', about: 'The exact track, to open in Hairpin again.' },
  svg: { extension: 'svg', about: 'A map that scales.' },
  png: { extension: 'png', about: 'A picture of the map.' },
  geojson: { extension: 'geojson', about: 'A line for map tools, back where it was if it came from a map.' },
  torcs: { extension: 'xml', about: 'A track for the TORCS racing simulator.' },
} satisfies Record<string, ExportInfo>;

export type ExportFormat = keyof typeof EXPORT_INFO;
export const EXPORT_FORMATS = Object.keys(EXPORT_INFO) as ExportFormat[];

export function extensionOf(format: ExportFormat): string {
  return EXPORT_INFO[format].extension;
}
