/** What rules can know of the timber inventory. */
@NullMarked
package org.timbercheck.facts.carbon;

import org.jspecify.annotations.NullMarked;
