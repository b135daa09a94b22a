/** What a check comes to: findings, the status of each element, and all that the reports show beside them. */
@NullMarked
package org.timbercheck.findings;

import org.jspecify.annotations.NullMarked;
