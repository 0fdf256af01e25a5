<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-millrace-shop">
    <comment>Millrace shop</comment>
    <comment xml:lang="de">Millrace-Fertigung</comment>
    <comment xml:lang="es">Taller de Millrace</comment>
    <sub-class-of type="application/json"/>
    <icon name="millrace"/>
    <glob pattern="*.millrace"/>
  </mime-type>
  <mime-type type="application/x-millrace-recording">
    <comment>Recording of a Millrace search</comment>
    <comment xml:lang="de">Aufzeichnung einer Millrace-Suche</comment>
    <comment xml:lang="es">Grabación de una búsqueda de Millrace</comment>
    <sub-class-of type="application/zip"/>
    <icon name="millrace"/>
    <glob pattern="*.millrace-run"/>
  </mime-type>
</mime-info>
