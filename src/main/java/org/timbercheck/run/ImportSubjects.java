package org.timbercheck.run;

import java.util.List;
import org.timbercheck.calc.Calculator;
import org.timbercheck.imports.ImportCalculator;

final class ImportSubjects {
    static final List<Calculator> ALL = List.of(new ImportCalculator());

    private ImportSubjects() {}
}
