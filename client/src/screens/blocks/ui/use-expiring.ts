import { useEffect, useState } from 'preact/hooks';

/** State that goes back to undefined `lifeMs` after it last changed. */
export function useExpiring<Value>(lifeMs: number): [Value | undefined, (value: Value | undefined) => void] {
  const [value, setValue] = useState<Value>();
  useEffect(() => {
    const timer = setTimeout(() => setValue(undefined), lifeMs);
    return () => clearTimeout(timer);
  }, [value, lifeMs]);
  return [value, setValue];
}
