/** The commands. Results go to standard output; messages and progress go to standard error. */
@NullMarked
package org.timbercheck.cli;

import org.jspecify.annotations.NullMarked;
