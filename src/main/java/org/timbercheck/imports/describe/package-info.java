/** What follows from the declared kinds for those who write a project: its JSON Schema and its reference of keys. */
@NullMarked
package org.timbercheck.imports.describe;

import org.jspecify.annotations.NullMarked;
