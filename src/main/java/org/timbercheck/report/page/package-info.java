/** The pages: each one file, with its data, style and script inside. */
@NullMarked
package org.timbercheck.report.page;

import org.jspecify.annotations.NullMarked;
