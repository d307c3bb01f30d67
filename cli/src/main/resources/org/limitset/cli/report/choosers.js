// Fills the page's selects, and keeps what the reader has chosen in them.

// A select's options may depend on those before it in its section, so a change fills the later ones again.
function connectChoosers(section, changed) {
  const selects = [...section.querySelectorAll('select[data-chooser]')];
  const fill = select => {
    const name = select.dataset.chooser;
    const options = choosers[name](choice);
    select.replaceChildren(...options.map(option => new Option(option.label)));
    select.selectedIndex = Math.max(0, options.findIndex(option => option.value === choice[name]));
    choice[name] = options[select.selectedIndex]?.value;
    select.onchange = () => {
      choice[name] = options[select.selectedIndex].value;
      selects.slice(selects.indexOf(select) + 1).forEach(fill);
      changed();
    };
  };
  selects.forEach(fill);
}
