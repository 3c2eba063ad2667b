<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="dev.oxp.eclipse.feature" version="@VERSION@"
      url="features/dev.oxp.eclipse.feature_@VERSION@.jar">
    <category name="dev.oxp.eclipse.category"/>
  </feature>
  <category-def name="dev.oxp.eclipse.category" label="Oolite"/>
</site>
