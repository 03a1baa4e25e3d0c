const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path d="M2 5h12l-3-3M14 11H2l3 3" ' +
  'fill="none" stroke="#5672cd" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"/></svg>';

/** Two arrows, for the browser's tab. */
export const ICON: string = `data:image/svg+xml,${encodeURIComponent(SVG)}`;
