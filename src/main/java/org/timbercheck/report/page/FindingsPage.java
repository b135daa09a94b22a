package org.timbercheck.report.page;

import java.io.IOException;
import java.io.OutputStream;
import org.timbercheck.findings.Result;
import org.timbercheck.report.review.Review;

/** findings.html. */
public final class FindingsPage {
    private FindingsPage() {}

    public static void write(Result result, Review review, OutputStream out) throws IOException {}
}
