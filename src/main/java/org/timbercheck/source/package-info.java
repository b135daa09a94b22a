/** Files as trees and tables that remember their lines, and the problems found in them. */
@NullMarked
package org.timbercheck.source;

import org.jspecify.annotations.NullMarked;
