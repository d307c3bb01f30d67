@param String name
@param String label
<label class="chooser">${label} <select data-chooser="${name}"></select></label>
