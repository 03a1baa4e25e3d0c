import { defineLocale, type Locale } from "@twoway/locales/internal";

/** Italian. The words are model-written. */
const locale: Locale = /*#__PURE__*/ defineLocale({
  language: "it",
  quoted: "«{0}»",

  fill: "Compila questo campo",
  choose: "Seleziona un’opzione",
  chooseSome: "Seleziona almeno un’opzione",
  tick: "Spunta questa casella per continuare",
  file: "Seleziona un file",
  fillNamed: "Compila il campo {0}",
  chooseNamed: "Seleziona un’opzione per {0}",
  tickNamed: "Spunta la casella {0} per continuare",
  fileNamed: "Seleziona un file per {0}",

  text: "Inserisci un testo",
  yesOrNo: "Seleziona sì o no",
  oneOf: "Seleziona {0}",
  unlisted: "Seleziona una delle opzioni disponibili",
  exactly: "Inserisci {0}",
  replaced: "Questa opzione non è riconosciuta, quindi viene usato un valore predefinito",

  number: "Inserisci un numero",
  integer: "Inserisci un numero intero",
  decimalPoint:
    "Usa il punto al posto della virgola, senza separatore delle migliaia, ad esempio 1234.56",
  digitsOnly: "Inserisci un numero intero, usando solo cifre",
  tooManyDigits: "Questo numero ha troppe cifre",
  min: "Inserisci un valore maggiore o uguale a {0}",
  max: "Inserisci un valore minore o uguale a {0}",
  gt: "Inserisci un valore maggiore di {0}",
  lt: "Inserisci un valore minore di {0}",
  between: "Inserisci un numero intero compreso tra {0} e {1}",
  multipleOf: "Inserisci un multiplo di {0}",
  outOfRange: "Questo valore non rientra nell’intervallo consentito",

  date: "Inserisci una data valida",
  noSuchDay: "Questa data non esiste",
  noSuchTime: "Questo orario non esiste",
  dateLike: "Inserisci una data, ad esempio {0}",
  timeLike: "Inserisci un orario, ad esempio {0}",
  dateTimeLike: "Inserisci data e ora, ad esempio {0}",
  minDate: "La data non può essere precedente al giorno {0}",
  maxDate: "La data non può essere successiva al giorno {0}",
  gtDate: "La data deve essere successiva al giorno {0}",
  ltDate: "La data deve essere precedente al giorno {0}",

  minCharacters: { one: "Inserisci almeno {0} carattere", other: "Inserisci almeno {0} caratteri" },
  maxCharacters: {
    one: "Inserisci al massimo {0} carattere",
    other: "Inserisci al massimo {0} caratteri",
  },
  characters: {
    one: "Inserisci esattamente {0} carattere",
    other: "Inserisci esattamente {0} caratteri",
  },
  minItems: { one: "Indica almeno {0} elemento", other: "Indica almeno {0} elementi" },
  maxItems: { one: "Indica al massimo {0} elemento", other: "Indica al massimo {0} elementi" },
  items: { one: "Indica esattamente {0} elemento", other: "Indica esattamente {0} elementi" },
  minSize: "La dimensione minima è di {0}",
  maxSize: "La dimensione massima è di {0}",
  size: "La dimensione deve essere esattamente di {0}",

  email: "Inserisci un indirizzo email, ad esempio nome@example.com",
  url: "Inserisci un indirizzo web, ad esempio https://example.com",
  urlProtocol: "Inserisci un indirizzo che inizi con {0}",
  phone:
    "Inserisci un numero di telefono con il prefisso internazionale e senza spazi, ad esempio +390212345678",
  hostname: "Inserisci un nome host, ad esempio example.com",
  slug: "Usa solo lettere minuscole non accentate e cifre, con trattini tra le parole",
  hex: "Usa solo le cifre da 0 a 9 e le lettere da A a F",
  pattern: "Inserisci un valore nel formato richiesto",
  like: "Inserisci un valore come {0}",
  format: "Inserisci un valore in formato {0}",
  startsWith: "Il testo deve iniziare con {0}",
  endsWith: "Il testo deve terminare con {0}",
  includes: "Il testo deve contenere {0}",
  fileType: "Seleziona un file di un tipo consentito: {0}",
  images: "immagine",
  audio: "audio",
  video: "video",

  invalid: "Questo valore non è valido",
  forbidden: "Questo valore non è consentito",
  unexpected: "Questo campo non è consentito",
  repeatedField: "Questo campo è stato inviato più di una volta",
  repeatedItem: "Questo elemento è già nell’elenco",
  unreadable: "Non è stato possibile leggere i dati",
  tooLarge: "La quantità di dati è eccessiva",
});

export default locale;
