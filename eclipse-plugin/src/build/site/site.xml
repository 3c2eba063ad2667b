<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="dev.oxp.eclipse.feature" version="@VERSION@"
      url="features/dev.oxp.eclipse.feature_@VERSION@.jar">
    <category name="oolite"/>
  </feature>
  <category-def name="oolite" label="Oolite"/>
</site>
