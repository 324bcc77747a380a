// The usual names of the columns of a two-mode table, as `simplify` leaves them.
const MEMBER =
  'author|coauthor|member|participant|attendee|actor|inventor|character|director|student|keyword|tag|user|customer|employee|artist|player|name';
export const MEMBERS = new RegExp(
  `^(?:(?:${MEMBER})(?:s|names|list)|people|staff|persons|cast|autoren|auteurs|autores|autori)$`,
);
export const ONE_MEMBER = new RegExp(`^(?:${MEMBER}|person|woman)(?:id|name)?$`);
export const GROUP =
  /^(?:paper|article|publication|document|event|meeting|group|club|team|company|organi[sz]ation|committee|board|project|film|movie|course|scene|patent|item|product)(?:id|name|title)?$/;
export const TITLE = /^(?:(?:paper|article|document)?title|titel|titre|titulo|titolo|doi)$/;

/** A column that lists the neighbours of its row's node. */
export const NEIGHBOURS =
  /^(?:friends|neighbou?rs|connections|contacts|links|targets|collaborators|partners)$/;
