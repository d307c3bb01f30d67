package org.limitset.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.util.List;
import org.limitset.engine.result.PluginInfo;
import org.limitset.io.internal.text.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** The {@code plugins} command. */
@Command(name = "plugins", description = "Lists every plugin that was found, with its options.")
final class PluginsCommand implements Runnable {
    @ParentCommand
    private Main main;

    @Option(names = "--json", description = "Print the list as JSON.")
    private boolean json;

    @Override
    public void run() {
        List<PluginInfo> plugins = main.limitset().plugins();
        if (json) {
            main.out().print(Json.text(Json.array(plugins, PluginsCommand::json)));
            return;
        }
        String kind = "";
        for (PluginInfo plugin : plugins) {
            if (!plugin.kind().equals(kind)) {
                main.out().println((kind.isEmpty() ? "" : "\n") + plugin.kind() + "s");
                kind = plugin.kind();
            }
            main.out()
                    .printf("  %-22s %s [%s]%n", plugin.name(), plugin.description(), new File(plugin.jar()).getName());
            plugin.options()
                    .forEach(option -> main.out()
                            .printf(
                                    "      %-18s %s (default: %s)%n",
                                    option.name(), option.description(), option.defaultValue()));
        }
    }

    private static JsonNode json(PluginInfo plugin) {
        return Json.object()
                .put("kind", plugin.kind())
                .put("name", plugin.name())
                .put("jar", plugin.jar())
                .put("version", plugin.version())
                .put("description", plugin.description())
                .set(
                        "options",
                        Json.array(
                                plugin.options(),
                                option -> Json.object()
                                        .put("name", option.name())
                                        .put("default", option.defaultValue().toString())
                                        .put("description", option.description())));
    }
}
