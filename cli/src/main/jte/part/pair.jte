<div class="choosers">
  @template.part.chooser(name = "first", label = "Station")
  @template.part.chooser(name = "second", label = "against")
</div>
