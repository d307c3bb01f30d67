package org.limitset.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limitset.engine.Limitset;
import org.limitset.engine.Model;
import org.limitset.engine.study.Level;
import org.limitset.engine.study.Query;
import org.limitset.engine.study.Study;
import org.limitset.io.ModelFile;
import org.limitset.io.ResultFiles;
import org.limitset.io.StudyFile;

/** A Java program and the command take each other's files. */
class JavaFilesTest {
    @Test
    void bothGiveTheSameResults(@TempDir Path folder) throws IOException {
        Path flows = folder.resolve("flows.csv");
        Cli.succeed("synth", "--stations", 3, "--years", 20, "--out", flows);
        Query query = Query.named("q").exceed("s1", Level.returnPeriod(10)).exceed("s2", Level.returnPeriod(10));
        Path file = folder.resolve("study.yaml");
        StudyFile.write(Study.builder().learnTree().query(query).build(), List.of(flows), Map.of("unit", "l/s"), file);
        Cli.succeed("run", file, "--out", folder.resolve("command"));

        Limitset limitset = Limitset.load();
        StudyFile.Loaded loaded = StudyFile.read(file).load(limitset);
        assertEquals("l/s", loaded.flows().stations().get(0).unit());
        Model model = limitset.fit(loaded.study(), loaded.flows());
        ResultFiles.write(limitset, model, folder.resolve("java"));
        ResultFiles.write(model.diagnostics().ofFit(), folder.resolve("java"));
        for (String name : List.of("queries.csv", "parameters.csv", "events.csv", "radial-fit.csv")) {
            assertEquals(
                    Files.readString(folder.resolve("command/" + name)),
                    Files.readString(folder.resolve("java/" + name)));
        }

        double probability = model.probability(query).perEvent();
        Model opened = ModelFile.read(limitset, folder.resolve("command"), Assertions::fail);
        assertEquals(probability, opened.probability(query).perEvent());
        ModelFile.write(limitset, model, folder.resolve("saved.json"));
        assertEquals(
                probability,
                Cli.succeed("query", folder.resolve("saved.json"), "--exceed", "s1=10y,s2=10y", "--json")
                        .json()
                        .at("/perEvent/estimate")
                        .asDouble());
    }
}
