// The entries of a post that are enbind's own.

/** The button that was pressed without JavaScript. The value is the path of its list, or of its row. */
export const ADD_ENTRY = 'n-add';
export const REMOVE_ENTRY = 'n-remove';

/**
 * A key in the entry `n-formats`, which no control has as its name. It tells what the form means where a browser is silent:
 * from a name to the texts that stand for it where the post has none, or to null where empty text means no value.
 */
export const BLANKS = '';
