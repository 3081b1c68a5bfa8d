<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">
  <!-- For each part that is linked to, link.xml. -->
  %s
</Relationships>
