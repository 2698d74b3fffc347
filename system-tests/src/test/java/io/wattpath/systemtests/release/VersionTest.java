package io.wattpath.systemtests.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.wattpath.harness.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The files that have to spell out the version, since Maven does not build them. */
class VersionTest {
    private static final Pattern IMAGE_TAG = Pattern.compile("(?:image: wattpath/[\\w-]+:?|newTag: )([^\\s,}]*)");

    @Test
    void everyManifestNamesImagesOfThePomsVersion() throws IOException {
        List<String> tags = new ArrayList<>();
        try (Stream<Path> files = Files.walk(Workspace.root().resolve("deploy"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".yaml")).toList()) {
                IMAGE_TAG
                        .matcher(Files.readString(file))
                        .results()
                        .forEach(tag -> tags.add(Workspace.root().relativize(file) + " has " + tag.group(1)));
            }
        }

        String expected = " has " + Version.ofPom();
        assertThat(tags).isNotEmpty().allMatch(tag -> tag.endsWith(expected), expected);
    }

    @Test
    void theDescriptionOfTheTopicsHasThePomsVersion() throws IOException {
        JsonNode description = new YAMLMapper()
                .readTree(Workspace.root().resolve("docs/asyncapi.yaml").toFile());

        assertThat(description.at("/info/version").asText()).isEqualTo(Version.ofPom());
    }
}
