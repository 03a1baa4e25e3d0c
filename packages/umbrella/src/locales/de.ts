import { defineLocale, type Locale } from "@twoway/locales/internal";

/** German. The words are model-written. */
const locale: Locale = /*#__PURE__*/ defineLocale({
  language: "de",
  quoted: "„{0}“",

  fill: "Füllen Sie dieses Feld aus",
  choose: "Wählen Sie eine Option aus",
  chooseSome: "Wählen Sie mindestens eine Option aus",
  tick: "Setzen Sie hier ein Häkchen, um fortzufahren",
  file: "Wählen Sie eine Datei aus",
  fillNamed: "Füllen Sie das Feld {0} aus",
  chooseNamed: "Wählen Sie für {0} eine Option aus",
  tickNamed: "Setzen Sie bei {0} ein Häkchen, um fortzufahren",
  fileNamed: "Wählen Sie für {0} eine Datei aus",

  text: "Geben Sie einen Text ein",
  yesOrNo: "Wählen Sie Ja oder Nein",
  oneOf: "Wählen Sie {0}",
  unlisted: "Wählen Sie eine der verfügbaren Optionen",
  exactly: "Geben Sie {0} ein",
  replaced: "Diese Option ist unbekannt, daher wird ein Standardwert verwendet",

  number: "Geben Sie eine Zahl ein",
  integer: "Geben Sie eine ganze Zahl ein",
  decimalPoint:
    "Verwenden Sie einen Punkt statt eines Kommas und keine Tausendertrennzeichen, z. B. 1234.56",
  digitsOnly: "Geben Sie eine ganze Zahl ohne Trennzeichen ein",
  tooManyDigits: "Diese Zahl hat zu viele Stellen",
  min: "Geben Sie mindestens {0} ein",
  max: "Geben Sie höchstens {0} ein",
  gt: "Geben Sie einen Wert über {0} ein",
  lt: "Geben Sie einen Wert unter {0} ein",
  between: "Geben Sie eine ganze Zahl von {0} bis {1} ein",
  multipleOf: "Geben Sie ein Vielfaches von {0} ein",
  outOfRange: "Dieser Wert liegt außerhalb des zulässigen Bereichs",

  date: "Geben Sie ein gültiges Datum ein",
  noSuchDay: "Dieses Datum gibt es nicht",
  noSuchTime: "Diese Uhrzeit gibt es nicht",
  dateLike: "Geben Sie ein Datum ein, z. B. {0}",
  timeLike: "Geben Sie eine Uhrzeit ein, z. B. {0}",
  dateTimeLike: "Geben Sie Datum und Uhrzeit ein, z. B. {0}",
  minDate: "Das Datum darf nicht vor dem {0} liegen",
  maxDate: "Das Datum darf nicht nach dem {0} liegen",
  gtDate: "Das Datum muss nach dem {0} liegen",
  ltDate: "Das Datum muss vor dem {0} liegen",

  minCharacters: "Geben Sie mindestens {0} Zeichen ein",
  maxCharacters: "Geben Sie höchstens {0} Zeichen ein",
  characters: "Geben Sie genau {0} Zeichen ein",
  minItems: {
    one: "Geben Sie mindestens {0} Eintrag an",
    other: "Geben Sie mindestens {0} Einträge an",
  },
  maxItems: {
    one: "Geben Sie höchstens {0} Eintrag an",
    other: "Geben Sie höchstens {0} Einträge an",
  },
  items: { one: "Geben Sie genau {0} Eintrag an", other: "Geben Sie genau {0} Einträge an" },
  minSize: "Die Größe muss mindestens {0} betragen",
  maxSize: "Die Größe darf höchstens {0} betragen",
  size: "Die Größe muss genau {0} betragen",

  email: "Geben Sie eine E-Mail-Adresse ein, z. B. name@example.com",
  url: "Geben Sie eine Webadresse ein, z. B. https://example.com",
  urlProtocol: "Geben Sie eine Adresse ein, die mit {0} beginnt",
  phone:
    "Geben Sie eine Telefonnummer mit Ländervorwahl und ohne Leerzeichen ein, z. B. +493023125000",
  hostname: "Geben Sie einen Hostnamen ein, z. B. example.com",
  slug: "Verwenden Sie nur Kleinbuchstaben (a–z) und Ziffern, mit Bindestrichen zwischen den Wörtern",
  hex: "Verwenden Sie nur die Ziffern 0–9 und die Buchstaben A–F",
  pattern: "Geben Sie einen Wert im geforderten Format ein",
  like: "Geben Sie einen Wert wie {0} ein",
  format: "Geben Sie einen Wert im Format {0} ein",
  startsWith: "Die Eingabe muss mit {0} beginnen",
  endsWith: "Die Eingabe muss mit {0} enden",
  includes: "Die Eingabe muss {0} enthalten",
  fileType: "Wählen Sie eine Datei eines zulässigen Typs aus: {0}",
  images: "Bild",
  audio: "Audio",
  video: "Video",

  invalid: "Dieser Wert ist ungültig",
  forbidden: "Dieser Wert ist nicht zulässig",
  unexpected: "Dieses Feld ist nicht zulässig",
  repeatedField: "Dieses Feld wurde mehrfach gesendet",
  repeatedItem: "Dieser Eintrag steht bereits in der Liste",
  unreadable: "Die Daten konnten nicht gelesen werden",
  tooLarge: "Die Datenmenge ist zu groß",
});

export default locale;
