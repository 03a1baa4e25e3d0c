function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}

/** A GitHub Actions workflow command, escaped so that no text can end it or add a property. */
export function annotation(
  level: "error" | "warning" | "notice",
  properties: Readonly<Record<string, string | number | undefined>>,
  message: string,
): string {
  const pairs = Object.entries(properties).flatMap(([name, value]) =>
    value === undefined ? [] : `${name}=${escape(String(value), /[%:,\p{Cc}]/gu)}`,
  );
  return `::${level} ${pairs.join(",")}::${escape(message, /[%\p{Cc}]/gu)}\n`;
}
