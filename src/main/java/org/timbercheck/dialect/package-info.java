/**
 * The part of DRL that a pack may use. A rule file is read against this allowlist, and the text that is compiled is
 * written anew from what was read, so nothing that the reader did not understand can reach the compiler.
 */
@NullMarked
package org.timbercheck.dialect;

import org.jspecify.annotations.NullMarked;
