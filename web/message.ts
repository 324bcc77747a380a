/** How Chromium, Firefox and Safari word a failed `import()`. */
const MISSING_CODE = /dynamically imported module|Importing a module script failed/;

/** The text of whatever was thrown. For code that could not be fetched, it is what to do about that. */
export function messageOf(error: unknown): string {
  if (error instanceof TypeError && MISSING_CODE.test(error.message))
    return 'This part of the page could not be loaded. Save your work, check the connection, and reload.';
  return error instanceof Error ? error.message : String(error);
}
