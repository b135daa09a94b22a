/** What a project file may hold, and its reading into checked entries. */
@NullMarked
package org.timbercheck.project;

import org.jspecify.annotations.NullMarked;
