/**
 * The Java API, which stays compatible from release to release. Start at {@link org.timbercheck.api.Timbercheck}.
 * Every other package is internal, and may change at any time.
 */
@NullMarked
package org.timbercheck.api;

import org.jspecify.annotations.NullMarked;
