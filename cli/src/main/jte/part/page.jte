@import org.limitset.cli.report.Page
@param String title
@param String figures
@param gg.jte.Content content
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">
<title>${title}</title>
$unsafe{"<style>" + Page.style() + "</style>"}
</head>
<body>
<main>
${content}
<noscript><p class="notice">The plots need JavaScript, which this viewer has turned off.</p></noscript>
<footer>Made by limitset. Plots are drawn by Apache ECharts, whose licence is in this file’s source.</footer>
</main>
<script type="application/json" id="figures">$unsafe{figures}</script>
<script>$unsafe{Page.script()}</script>
</body>
</html>
