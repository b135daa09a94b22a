package org.timbercheck.report.workbook;

import java.util.List;
import org.timbercheck.report.sheet.Box;
import org.timbercheck.report.sheet.FrontSheet;
import org.timbercheck.report.sheet.Link.Spot;

/** A sheet in a workbook's table of contents. */
record Listed(Spot top, String holds) {
    static void write(List<Listed> contents, FrontSheet sheet) {
        sheet.heading("In this workbook");
        contents.forEach(listed -> sheet.row(Box.text(listed.top.sheet()).to(listed.top), Box.text(listed.holds)));
    }
}
