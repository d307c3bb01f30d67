package org.limitset.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.limitset.api.FlowReader;
import org.limitset.api.Flows;
import org.limitset.api.InputException;
import org.limitset.api.Peaks;
import org.limitset.engine.internal.Workers;
import org.limitset.engine.internal.flows.FlowFiles;
import org.limitset.engine.internal.model.FittedModel;
import org.limitset.engine.internal.pipeline.Pipeline;
import org.limitset.engine.internal.plugins.Catalogue;
import org.limitset.engine.internal.screening.Screen;
import org.limitset.engine.internal.years.AnnualRecords;
import org.limitset.engine.result.ConvergenceException;
import org.limitset.engine.result.Holdings;
import org.limitset.engine.result.PeakReading;
import org.limitset.engine.result.PluginInfo;
import org.limitset.engine.result.Reading;
import org.limitset.engine.result.Screening;
import org.limitset.engine.result.Snapshot;
import org.limitset.engine.study.Records;
import org.limitset.engine.study.Study;

/**
 * The plugins that were found, ready to read flows and fit studies. It is immutable and may be shared by threads.
 *
 * <p>Input that cannot be used gives an {@link InputException}, whose message is meant for the user.
 */
public final class Limitset {
    private final Catalogue catalogue;
    private final Workers workers;

    private Limitset(Catalogue catalogue, Workers workers) {
        this.catalogue = catalogue;
        this.workers = workers;
    }

    /** Loads the plugins on the class path, and those of each JAR or sub-folder in the given folders. */
    public static Limitset load(Path... pluginFolders) {
        return new Limitset(
                Catalogue.discover(List.of(pluginFolders)),
                new Workers(Runtime.getRuntime().availableProcessors()));
    }

    /** Returns a copy that uses so many threads, instead of one per processor. No result depends on it. */
    public Limitset withThreads(int threads) {
        if (threads < 1 || threads > 4096) {
            throw new InputException("the number of threads must be from 1 to 4096, not " + threads);
        }
        return new Limitset(catalogue, new Workers(threads));
    }

    /** Returns every plugin, by kind and then by name. */
    public List<PluginInfo> plugins() {
        return catalogue.infos();
    }

    /** Returns a line for each JAR or plugin that failed to load. */
    public List<String> warnings() {
        return catalogue.warnings();
    }

    /**
     * Has each file read by the reader that recognises it, and joins them by date.
     *
     * @param options the readers' options, by name
     */
    public Reading read(List<Path> files, Map<String, Object> options) {
        return FlowFiles.read(catalogue.all(FlowReader.class), files, options);
    }

    /**
     * Reads files of flood peaks, and joins them by station. A station listed under the option {@code known-stations}
     * keeps that spelling, whatever its letter case, leading zeros or prefix {@code USGS-} in the files.
     *
     * @param options the readers' options, by name
     */
    public PeakReading readPeaks(List<Path> files, Map<String, Object> options) {
        return FlowFiles.readPeaks(catalogue.all(FlowReader.class), files, options);
    }

    /** Reads each file as flows or as peaks, whichever it holds. Peaks take the flows' spelling of their stations. */
    public Holdings readAny(List<Path> files, Map<String, Object> options) {
        return FlowFiles.readAny(catalogue.all(FlowReader.class), files, options);
    }

    /**
     * Looks in daily flows for spikes, changes of unit, steps, trends, constant runs and gaps in floods. Every fit does
     * the same for its own stations and period, and keeps the warnings.
     */
    public Screening screen(Flows flows) {
        return Screen.of(flows, workers);
    }

    /** Looks for peaks that lie below the same year's daily means, and returns a warning for each kind of fault. Every fit does the same. */
    public List<String> screen(Flows flows, Peaks peaks) {
        List<String> warnings = new ArrayList<>();
        new AnnualRecords(flows, flows.isDaily(), peaks, Study.builder().build()).series(workers, warnings::add);
        return warnings;
    }

    /**
     * Fits a study to flows.
     *
     * @throws ConvergenceException if the fit does not converge
     */
    public Model fit(Study study, Flows flows) {
        return fit(study, Records.of(flows));
    }

    /**
     * Fits a study to flows, peaks and covariates.
     *
     * @throws ConvergenceException if the fit does not converge
     */
    public Model fit(Study study, Records records) {
        List<String> warnings = new ArrayList<>();
        FittedModel fitted = new Pipeline(catalogue, workers).fit(study, records, warnings::add);
        Diagnostics diagnostics = diagnostics(fitted);
        diagnostics.warn(warnings::add);
        return new Model(Pipeline.snapshot(fitted, warnings), fitted, diagnostics, workers);
    }

    /**
     * Returns the network model of a study's graph and gauges at their fixed values, with κ = 0 unless that is fixed too.
     *
     * @throws InputException if a parameter is not fixed, or the graph is to be learnt
     */
    public SyntheticModel synthetic(Study study) {
        return new SyntheticModel(new Pipeline(catalogue, workers).stated(study));
    }

    /** Returns the model that a snapshot was taken of, without fitting it again. */
    public Model restore(Snapshot snapshot) {
        FittedModel fitted = new Pipeline(catalogue, workers).restore(snapshot);
        return new Model(snapshot, fitted, diagnostics(fitted), workers);
    }

    private Diagnostics diagnostics(FittedModel model) {
        return new Diagnostics(model, new Pipeline(catalogue, workers).checks(model), catalogue, workers);
    }
}
