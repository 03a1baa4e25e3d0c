import { defineLocale, type Locale } from "@twoway/locales/internal";

/** French. The words are model-written. */
const locale: Locale = /*#__PURE__*/ defineLocale({
  language: "fr",
  quoted: "«\u00a0{0}\u00a0»",

  fill: "Remplissez ce champ",
  choose: "Choisissez une option",
  chooseSome: "Choisissez au moins une option",
  tick: "Cochez cette case pour continuer",
  file: "Choisissez un fichier",
  fillNamed: "Remplissez le champ {0}",
  chooseNamed: "Choisissez une option pour {0}",
  tickNamed: "Cochez la case {0} pour continuer",
  fileNamed: "Choisissez un fichier pour {0}",

  text: "Saisissez du texte",
  yesOrNo: "Choisissez oui ou non",
  oneOf: "Choisissez {0}",
  unlisted: "Choisissez l’une des options proposées",
  exactly: "Saisissez {0}",
  replaced: "Cette option est inconnue, une valeur par défaut est donc utilisée",

  number: "Saisissez un nombre",
  integer: "Saisissez un nombre entier",
  decimalPoint:
    "Utilisez un point à la place de la virgule, sans séparateur de milliers, par exemple 1234.56",
  digitsOnly: "Saisissez un nombre entier, uniquement avec des chiffres",
  tooManyDigits: "Ce nombre comporte trop de chiffres",
  min: "Saisissez une valeur supérieure ou égale à {0}",
  max: "Saisissez une valeur inférieure ou égale à {0}",
  gt: "Saisissez une valeur supérieure à {0}",
  lt: "Saisissez une valeur inférieure à {0}",
  between: "Saisissez un nombre entier compris entre {0} et {1}",
  multipleOf: "Saisissez un multiple de {0}",
  outOfRange: "Cette valeur est en dehors de la plage autorisée",

  date: "Saisissez une date valide",
  noSuchDay: "Cette date n’existe pas",
  noSuchTime: "Cette heure n’existe pas",
  dateLike: "Saisissez une date, par exemple {0}",
  timeLike: "Saisissez une heure, par exemple {0}",
  dateTimeLike: "Saisissez une date et une heure, par exemple {0}",
  minDate: "La date ne doit pas être antérieure au {0}",
  maxDate: "La date ne doit pas être postérieure au {0}",
  gtDate: "La date doit être postérieure au {0}",
  ltDate: "La date doit être antérieure au {0}",

  minCharacters: {
    one: "Saisissez au moins {0} caractère",
    other: "Saisissez au moins {0} caractères",
  },
  maxCharacters: {
    one: "Saisissez au maximum {0} caractère",
    other: "Saisissez au maximum {0} caractères",
  },
  characters: {
    one: "Saisissez exactement {0} caractère",
    other: "Saisissez exactement {0} caractères",
  },
  minItems: { one: "Indiquez au moins {0} élément", other: "Indiquez au moins {0} éléments" },
  maxItems: { one: "Indiquez au maximum {0} élément", other: "Indiquez au maximum {0} éléments" },
  items: { one: "Indiquez exactement {0} élément", other: "Indiquez exactement {0} éléments" },
  minSize: "La taille minimale est de {0}",
  maxSize: "La taille maximale est de {0}",
  size: "La taille doit être exactement de {0}",

  email: "Saisissez une adresse e-mail, par exemple nom@example.com",
  url: "Saisissez une adresse web, par exemple https://example.com",
  urlProtocol: "Saisissez une adresse commençant par {0}",
  phone:
    "Saisissez un numéro de téléphone avec l’indicatif du pays et sans espaces, par exemple +33199001234",
  hostname: "Saisissez un nom d’hôte, par exemple example.com",
  slug: "Utilisez uniquement des minuscules sans accent et des chiffres, avec des tirets entre les mots",
  hex: "Utilisez uniquement les chiffres de 0 à 9 et les lettres de A à F",
  pattern: "Saisissez une valeur au format demandé",
  like: "Saisissez une valeur telle que {0}",
  format: "Saisissez une valeur au format {0}",
  startsWith: "Le texte doit commencer par {0}",
  endsWith: "Le texte doit se terminer par {0}",
  includes: "Le texte doit contenir {0}",
  fileType: "Choisissez un fichier d’un type autorisé\u00a0: {0}",
  images: "image",
  audio: "audio",
  video: "vidéo",

  invalid: "Cette valeur n’est pas valide",
  forbidden: "Cette valeur n’est pas autorisée",
  unexpected: "Ce champ n’est pas autorisé",
  repeatedField: "Ce champ a été envoyé plusieurs fois",
  repeatedItem: "Cet élément figure déjà dans la liste",
  unreadable: "Les données n’ont pas pu être lues",
  tooLarge: "Les données sont trop volumineuses",
});

export default locale;
