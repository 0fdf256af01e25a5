<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="en">
<context>
    <name>MovePreview</name>
    <message numerus="yes">
        <source>%n job(s) late</source>
        <translation>
            <numerusform>%n job late</numerusform>
            <numerusform>%n jobs late</numerusform>
        </translation>
    </message>
</context>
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
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>and %n more</numerusform>
            <numerusform>and %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millrace::CalendarTable</name>
    <message numerus="yes">
        <source>%n machine(s)</source>
        <translation>
            <numerusform>%n machine</numerusform>
            <numerusform>%n machines</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millrace::ChangeTable</name>
    <message numerus="yes">
        <source>%n operation(s) moved</source>
        <translation>
            <numerusform>%n operation moved</numerusform>
            <numerusform>%n operations moved</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n operation(s) shifted in time</source>
        <translation>
            <numerusform>%n operation shifted in time</numerusform>
            <numerusform>%n operations shifted in time</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n operation(s) added</source>
        <translation>
            <numerusform>%n operation added</numerusform>
            <numerusform>%n operations added</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n operation(s) gone</source>
        <translation>
            <numerusform>%n operation gone</numerusform>
            <numerusform>%n operations gone</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) became late</source>
        <translation>
            <numerusform>%n job became late</numerusform>
            <numerusform>%n jobs became late</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n job(s) no longer late</source>
        <translation>
            <numerusform>%n job no longer late</numerusform>
            <numerusform>%n jobs no longer late</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millrace::ColourKey</name>
    <message numerus="yes">
        <source>and %n more</source>
        <translation>
            <numerusform>and %n more</numerusform>
            <numerusform>and %n more</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millrace::FlowPicture</name>
    <message numerus="yes">
        <source>%n stage(s)</source>
        <translation>
            <numerusform>%n stage</numerusform>
            <numerusform>%n stages</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n machine(s)</source>
        <translation>
            <numerusform>%n machine</numerusform>
            <numerusform>%n machines</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n job(s)</source>
        <translation>
            <numerusform>%n job</numerusform>
            <numerusform>%n jobs</numerusform>
        </translation>
    </message>
</context>
<context>
    <name>millrace::PlanCommands</name>
    <message numerus="yes">
        <source>%n operation(s)</source>
        <translation>
            <numerusform>%n operation</numerusform>
            <numerusform>%n operations</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>%n whole job(s)</source>
        <translation>
            <numerusform>%n whole job</numerusform>
            <numerusform>%n whole jobs</numerusform>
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
    <name>millrace::ShopTable</name>
    <message numerus="yes">
        <source>Duplicate %n Row(s)</source>
        <translation>
            <numerusform>Duplicate %n Row</numerusform>
            <numerusform>Duplicate %n Rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Delete %n Row(s)</source>
        <translation>
            <numerusform>Delete %n Row</numerusform>
            <numerusform>Delete %n Rows</numerusform>
        </translation>
    </message>
    <message numerus="yes">
        <source>Move %n Row(s)</source>
        <translation>
            <numerusform>Move %n Row</numerusform>
            <numerusform>Move %n Rows</numerusform>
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
