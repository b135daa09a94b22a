package org.timbercheck.imports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.timbercheck.project.Options;
import org.timbercheck.testing.Cli;
import org.timbercheck.testing.Projects;

/** Files that cannot be read get exit 2 and one plain sentence. */
class RefusedFilesTest {
    @TempDir
    Path folder;

    @Test
    void emptyFilesAndOtherFormats() throws IOException {
        assertRefused(Files.writeString(folder.resolve("a.xlsx"), ""), "is empty");
        assertRefused(Files.writeString(folder.resolve("b.yaml"), "%PDF-1.7\n"), "is a PDF");
        assertRefused(
                Files.write(folder.resolve("c.csv"), new byte[] {-119, 'P', 'N', 'G', 0, 0, 0, 1}), "neither text nor");
        assertRefused(Workbooks.write(folder.resolve("d.xlsx"), "## Budget\nItem|Cost\nNails|4"), "No model or table");
        assertRefused(folder, "a folder");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.xlsx", "a.xls"})
    void truncatedWorkbook(String name) throws IOException {
        Path file = Workbooks.write(folder.resolve(name), "## members\nid|grade\nB1|C24");
        byte[] whole = Files.readAllBytes(file);
        assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length / 2)), "damaged or cut short");
    }

    @Test
    void passwordProtectedWorkbook() throws IOException, java.security.GeneralSecurityException {
        Path file = Workbooks.write(folder.resolve("a.xlsx"), "## members\nid|grade\nB1|C24");
        try (POIFSFileSystem wrapping = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("oak");
            try (OutputStream inner = encryptor.getDataStream(wrapping)) {
                Files.copy(file, inner);
            }
            try (OutputStream out = Files.newOutputStream(file)) {
                wrapping.writeFilesystem(out);
            }
        }
        assertRefused(file, "protected by a password");
    }

    @Test
    void zipBomb() throws IOException {
        Path file = folder.resolve("a.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[8 << 20]);
        }
        assertRefused(file, "unpacks to more than 100 times its size");
    }

    @Test
    void aliasesAndNestingWithoutEnd() throws IOException {
        StringBuilder laughs = new StringBuilder("basis: EN\na0: &a0 [x, x]\n");
        IntStream.range(1, 40).forEach(i -> laughs.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1)));
        assertRefused(Files.writeString(folder.resolve("a.yaml"), laughs), "5,000,000 values");
        assertRefused(
                Files.writeString(folder.resolve("b.yaml"), "basis: " + "[".repeat(5000)), "50 levels of nesting");
        assertRefused(
                Files.writeString(folder.resolve("c.json"), "{\"basis\": " + "[".repeat(5000)), "50 levels of nesting");
        assertRefused(Files.writeString(folder.resolve("d.yaml"), "basis: &a [*a]"), "50 levels of nesting");
    }

    @Test
    void aProjectStaysInItsFolderUnlessAllowed() throws IOException {
        Path table = Files.writeString(folder.resolve("members.csv"), "id,other_material\nB1,steel\n");
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.createSymbolicLink(inner.resolve("link.csv"), table);
        for (String line : List.of(
                "members: ../members.csv", "members: " + table, "members: link.csv", "exports: ../members.csv")) {
            assertRefused(
                    Files.writeString(inner.resolve("p.yaml"), "basis: EN\n" + line), "outside the project's folder");
        }
        Path project = Files.writeString(inner.resolve("p.yaml"), "basis: EN\nmembers: ../members.csv");
        assertThat(Projects.CHECKER
                        .check(project, Options.NONE.allowingOutside(true))
                        .element("B1"))
                .isPresent();
    }

    private static void assertRefused(Path file, String words) {
        Cli run = Cli.run("check", file, "--basis", "EN", "--json");
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(words).hasLineCount(1);
    }
}
