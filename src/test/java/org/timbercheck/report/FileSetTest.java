package org.timbercheck.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timbercheck.source.BadInput;

class FileSetTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeAnEarlierReport() {
        new FileSet(folder)
                .add("a", out -> out.write('1'))
                .add("b", out -> out.write('1'))
                .write();
    }

    private void assertThatTheEarlierReportIsWhole() {
        assertThat(folder.resolve("a")).hasContent("1");
        assertThat(folder.resolve("b")).hasContent("1");
    }

    @Test
    void aFullDiskReplacesNothing() throws IOException {
        FileSet files = new FileSet(folder).add("a", out -> out.write('2')).add("b", out -> {
            out.write(new byte[1 << 20]);
            throw new IOException("No space left on device");
        });
        assertThatThrownBy(files::write).isInstanceOf(BadInput.class).hasMessageContaining("No space left on device");
        assertThatTheEarlierReportIsWhole();
        assertThat(ReportSamples.names(folder)).containsExactly("a", "b");
    }

    @Test
    void aFileThatCannotBeReplacedPutsTheOthersBack() throws IOException {
        Files.createDirectories(folder.resolve("held/open"));
        FileSet files = new FileSet(folder);
        Stream.of("a", "new", "held", "b").forEach(name -> files.add(name, out -> out.write('2')));
        assertThatThrownBy(files::write).isInstanceOf(BadInput.class).hasMessageContaining("held");
        assertThatTheEarlierReportIsWhole();
        assertThat(ReportSamples.names(folder)).containsExactly("a", "b", "held");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptedRunReplacesNothingAndItsDraftsAreCleared(boolean killed)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process run = new ProcessBuilder(
                        java, "-cp", System.getProperty("java.class.path"), Stalling.class.getName(), folder.toString())
                .start();
        try (BufferedReader said = run.inputReader()) {
            assertThat(said.readLine()).isEqualTo("writing");
        } finally {
            (killed ? run.destroyForcibly() : interrupted(run)).waitFor();
        }
        assertThatTheEarlierReportIsWhole();
        new FileSet(folder).write();
        assertThat(ReportSamples.names(folder)).containsExactly("a", "b");
    }

    private static Process interrupted(Process run) {
        run.destroy();
        return run;
    }

    /** A run that stops half way through its second file. */
    static final class Stalling {
        private Stalling() {}

        public static void main(String[] arguments) {
            new FileSet(Path.of(arguments[0]))
                    .add("a", out -> out.write('2'))
                    .add("b", out -> {
                        out.write(new byte[1 << 20]);
                        System.out.println("writing");
                        new java.util.concurrent.Semaphore(0).acquireUninterruptibly();
                    })
                    .write();
        }
    }
}
