/** Opens whatever the auditor was sent, a project file or another program's export, as a document in our own terms. */
@NullMarked
package org.timbercheck.imports;

import org.jspecify.annotations.NullMarked;
