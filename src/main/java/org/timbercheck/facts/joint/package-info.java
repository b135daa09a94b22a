/** What rules can know of joints, connectors, bracing, trusses and holes. */
@NullMarked
package org.timbercheck.facts.joint;

import org.jspecify.annotations.NullMarked;
