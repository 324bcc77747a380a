// A module of its own, so that the lazily loaded chunk holds this one function and not the whole library.
export { decodeHTMLStrict } from 'entities/decode';
