/**
 * Parses tables of text as spreadsheets and people save them.
 *
 * <p>Start at {@code Table}, which takes the separator that most of the first rows have, and hands
 * on every row. A row knows whether it is blank, a comment or a title, and the reader of points or
 * heights decides what that means. One file cannot mix decimal points and decimal commas, and a
 * comma between thousands cannot be told from a decimal comma.
 */
@NullMarked
package org.ranok.formats.table;

import org.jspecify.annotations.NullMarked;
