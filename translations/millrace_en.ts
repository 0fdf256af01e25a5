<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>QObject</name>
    <message numerus="yes">
        <source>%n job(s) late</source>
        <translation>
            <numerusform>%n job late</numerusform>
            <numerusform>%n jobs late</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n more under Details.</source>
        <translation>
            <numerusform>%n more under Details.</numerusform>
            <numerusform>%n more under Details.</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millrace::SearchPage</name>
    <message numerus="yes">
        <source>Pace: %n iteration(s) a second</source>
        <translation>
            <numerusform>Pace: %n iteration a second</numerusform>
            <numerusform>Pace: %n iterations a second</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millrace::StatusLine</name>
    <message numerus="yes">
        <source>%n job(s)</source>
        <translation>
            <numerusform>%n job</numerusform>
            <numerusform>%n jobs</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n stage(s)</source>
        <translation>
            <numerusform>%n stage</numerusform>
            <numerusform>%n stages</numerusform>
        </translation>
    </message>
</context>
</TS>
