package org.limitset.cli.serve;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.limitset.cli.PluginFolders;
import org.limitset.engine.Limitset;
import org.limitset.io.internal.study.DataFiles;
import org.limitset.io.internal.text.Json;

/**
 * The plugins and threads that a client asked for.
 *
 * @param limitset the engine with those
 * @param plugins the folders of its own plugins
 * @param threads how many, if not one per processor
 */
record Setup(Limitset limitset, List<Path> plugins, OptionalInt threads) {

    /** Loads the plugins anew each time, since their author may have rebuilt them. */
    static Setup of(Request request, Replies replies) {
        List<Path> plugins = request.texts("plugins").stream()
                .map(folder -> DataFiles.resolve(folder, request.folder()))
                .toList();
        OptionalInt threads = request.has("threads") ? OptionalInt.of(request.count("threads")) : OptionalInt.empty();
        Limitset limitset = PluginFolders.load(plugins);
        replies.warn(limitset.warnings());
        return new Setup(threads.isPresent() ? limitset.withThreads(threads.getAsInt()) : limitset, plugins, threads);
    }

    ObjectNode json() {
        ObjectNode json = Json.object();
        threads.ifPresent(count -> json.put("threads", count));
        return json.set(
                "plugins", Json.texts(plugins.stream().map(Path::toString).toList()));
    }
}
