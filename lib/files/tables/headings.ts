import { looseKey } from "./cells.ts";

const CHORE =
  "chores?|tasks?|jobs?|duty|duties|to ?dos?|aufgaben?|taches?|corvees?|tareas?|tarefas?|taak|taken|klus(jes?)?|compit[oi]|syssla|sysslor";
const PERSON =
  "members?|persons?|people|who|respondents?|participants?|students?|employees?|staff|volunteers?|residents?|housemates?|roommates?|flatmates?|colleagues?|workers?|agents?|voters?|reviewers?|users?|mitglied(er)?|membres?|miembros?|personne|persona";

/** What a column's heading can mean. The first that matches counts. */
const MEANINGS = {
  chore: `((name|title|list) of (the )?)?(household |weekly |daily )?(${CHORE})( (names?|titles?|list))?|(chore|task|job)name`,
  person: `(name of (the )?|team |family )?(${PERSON})( ?names?)?|(what is |what s )?your (full )?name|(full|display) ?name|who are you`,
  firstName: "(first|given|fore) ?names?|first|vorname|prenom|voornaam",
  lastName: "(last|family|sur) ?names?|last|nachname|nom de famille|apellidos?|achternaam|cognome",
  name: "names?|nom|nombre|nome|naam|namn|navn|nazwa|имя|название|名前",
  thing: "titles?|items?|activity|activities|what|label|titel|titre|bezeichnung|tatigkeit",
  email:
    "((your|work|home|contact|primary) )?e ?mails?( ?ad+ress?e?)?|mail|courriel|correo( electronico)?|adresse (e ?)?mail|username",
  role: "roles?|access|permissions?|rolle|rol|ruolo",
  share: "(shares?|fte|percent(age)?|%|workload|load|part|anteil|pensum)( (in )?(%|percent))?",
  count:
    "(counts?|copies|quantity|qty|times|x|how many( times)?|repeats?|repetitions|occurrences|instances|slots|(number|no|#) of (times|copies|slots)|anzahl|menge|quantite|fois|cantidad|veces|aantal|antal|quantita|quantidade)( (a|per|each) (week|month|round))?|per (week|month|round)",
  maybeCount: "number|num|n|amount|frequency|freq|how often|haufigkeit",
  note: `((${CHORE}) )?(notes?|comments?|remarks?|details?|instructions?|info|notiz(en)?|bemerkung(en)?|kommentar|hinweis|remarques?|commentaires?|notas?|opmerking(en)?)|any (other )?comments`,
  description: `((${CHORE}) )?(description|desc)|beschreibung|descripcion|omschrijving`,
  rank: "((my|your) )?(rank(ing)?|order|preference|choice|position|place|rang|platz)( 1 .*)?",
  id: `((${CHORE}|${PERSON}|response|row) ?)?(id|#|no|nr|number)|index|row|key|code|ref|unnamed \\d+`,
  time: "time ?stamp|(start|completion|last modified|submission) (time|date)|submitted( at| on)?|date|zeitstempel|horodateur|marca temporal|tijdstempel",
  measure:
    "((est|estimated|avg|average|total) )?(minutes?|mins?|hours?|hrs?|time|duration|effort|points?|pts|cost|weight|difficulty|priority|score|value|size|price|reward|pay|minuten|dauer|aufwand|duree|minutos)( (in |per )?(min|mins|minutes|h|hours|week|each|needed|taken|required|level|\\d+ \\d+))?",
  detail:
    "room|area|location|where|category|type|day|when|due( date)?|deadline|status|done|assigned( to)?|assignee|owner|team|department|group|phone( number)?|mobile|age|totals?|sum|raum|zimmer",
} as const;

export type Meaning = keyof typeof MEANINGS;

const PATTERNS = Object.entries(MEANINGS).map(
  ([meaning, words]) => [meaning as Meaning, new RegExp(`^(?:${words})$`, "u")] as const,
);

const LONGEST_HEADING = 120;

export function meaningOf(heading: string): Meaning | undefined {
  if (heading === "" || heading.length > LONGEST_HEADING) return undefined;
  // A remark in brackets, as in "Count (per week)", changes nothing.
  const key = looseKey(heading.replace(/(?<=\S) ?\([^()]*\)\W*$/, ""));
  return PATTERNS.find(([, pattern]) => pattern.test(key))?.[0];
}

/** A form's grid question exports as one "Question [Chore]" column a chore. */
export function bracketedChore(heading: string): string | undefined {
  const opening = heading.indexOf("[");
  return opening !== -1 && heading.endsWith("]")
    ? heading.slice(opening + 1, -1).trim() || undefined
    : undefined;
}
