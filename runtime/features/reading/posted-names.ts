// The entries of a post that are enbind's own.

/** The button that was pressed without JavaScript. The value is the path of its list, or of its row. */
export const ADD_ENTRY = 'n-add';
export const REMOVE_ENTRY = 'n-remove';

/**
 * What the form means where a browser posts nothing, or empty text. The value is JSON: from a name to the texts that stand
 * for it where the post has none, or to null where no text and empty text both mean no value.
 */
export const BLANKS_ENTRY = 'n-blanks';
