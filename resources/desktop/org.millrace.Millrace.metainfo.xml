<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.millrace.Millrace</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <name>Millrace</name>
  <summary>Schedule hybrid flow shops</summary>
  <summary xml:lang="de">Mehrstufige Fertigungen mit parallelen Maschinen planen</summary>
  <summary xml:lang="es">Planifica talleres de flujo híbridos</summary>
  <description>
    <p>Millrace plans shops in which jobs pass through stages of parallel machines with different speeds and
      sequence-dependent setups. It reads spreadsheets, finds a plan in seconds, shows it as a Gantt chart, and replans
      around what has begun.</p>
    <p>Researchers can replay a search, compare algorithms, and reproduce the paper on EDA-GM that it grows from.</p>
  </description>
  <launchable type="desktop-id">org.millrace.Millrace.desktop</launchable>
  <provides>
    <binary>millrace</binary>
    <binary>millrace-cli</binary>
    <mediatype>application/x-millrace-shop</mediatype>
    <mediatype>application/x-millrace-recording</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
