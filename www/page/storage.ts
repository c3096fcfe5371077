/** Stores a value if one is given, and returns what is stored. Where storage is refused, nothing is. */
export function remembered(
  where: "localStorage" | "sessionStorage",
  key: string,
  value?: string,
): string | null {
  try {
    if (value !== undefined) window[where].setItem(key, value);
    return window[where].getItem(key);
  } catch {
    return null;
  }
}
