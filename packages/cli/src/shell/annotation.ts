function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}

/** A workflow command of GitHub Actions. No text can end the command or add a property to it. */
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
