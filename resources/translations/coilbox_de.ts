<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated and unreviewed. scripts/translations.py keeps the list of texts. -->
<TS version="2.1" language="de"><context><name>Coilbox</name><message><source>Add</source><translation>Hinzufügen</translation></message>
<message><source>Ctrl+Enter</source><translation>Strg+Enter</translation></message>
<message><source>Reset</source><translation>Zurücksetzen</translation></message>
<message><source>Adds a value that Coilbox works out from others. No device is asked for it.</source><translation>Fügt einen Wert hinzu, den Coilbox aus anderen berechnet. Er wird bei keinem Gerät abgefragt.</translation></message>
<message><source>Adds %1 × %2, from %3 to %4.</source><translation>Fügt %1 × %2 hinzu, von %3 bis %4.</translation></message>
<message><source>This device's addresses count from 1.</source><translation>Die Adressen dieses Geräts zählen ab 1.</translation></message>
<message><source>Registers added: %1.</source><translation>Register hinzugefügt: %1.</translation></message>
<message><source>Earlier registers replaced: %1. Ctrl+Z brings them back.</source><translation>Bisherige Register ersetzt: %1. Strg+Z holt sie zurück.</translation></message>
<message><source>On</source><translation>Ein</translation></message>
<message><source>Device</source><translation>Gerät</translation></message>
<message><source>Delay ms</source><translation>Verzög. ms</translation></message>
<message><source>Condition</source><translation>Bedingung</translation></message>
<message><source>An alarm notes when a value passes a limit, a formula is true, or a device is lost. It can keep the traffic and the values from around that time.</source><translation>Ein Alarm hält fest, wenn ein Wert eine Grenze verletzt, eine Formel wahr ist oder ein Gerät ausfällt. Er kann den Datenverkehr und die Werte rund um diesen Zeitpunkt sichern.</translation></message>
<message><source>Add an Alarm</source><translation>Alarm anlegen</translation></message>
<message><source>Add Alarm</source><translation>Neuer Alarm</translation></message>
<message><source>Delete Alarm</source><translation>Alarm löschen</translation></message>
<message><source>Switch alarm</source><translation>Alarm umschalten</translation></message>
<message><source>Alarm rules</source><translation>Alarmregeln</translation></message>
<message><source>Show Alarms</source><translation>Alarme zeigen</translation></message>
<message><source>Give the limit, tick On, and press Apply.</source><translation>Geben Sie den Grenzwert an, haken Sie „Ein“ an und drücken Sie „Übernehmen“.</translation></message>
<message><source>The device is lost</source><translation>Das Gerät ist ausgefallen</translation></message>
<message><source>No alarm has come. A limit, a formula or a lost device can raise one while Coilbox runs.</source><translation>Bisher kam kein Alarm. Ein Grenzwert, eine Formel oder ein ausgefallenes Gerät kann einen auslösen, während Coilbox läuft.</translation></message>
<message><source>Set Up Alarms</source><translation>Alarme einrichten</translation></message>
<message><source>Show Values</source><translation>Werte zeigen</translation></message>
<message><source>Show Traffic</source><translation>Verkehr zeigen</translation></message>
<message><source>Export…</source><translation>Exportieren…</translation></message>
<message><source>Clear Ended</source><translation>Beendete löschen</translation></message>
<message><source>Alarm Rules</source><translation>Alarmregeln</translation></message>
<message><source>Kept in %1.csv and %1.pcap</source><translation>Gesichert in %1.csv und %1.pcap</translation></message>
<message><source>There is no file %1. The oldest files are deleted when the folder is full.</source><translation>Die Datei %1 gibt es nicht. Wenn der Ordner voll ist, werden die ältesten Dateien gelöscht.</translation></message>
<message><source>Export Alarms</source><translation>Alarme exportieren</translation></message>
<message><source>Alarms (*.csv)</source><translation>Alarme (*.csv)</translation></message>
<message><source>Saved %1</source><translation>%1 gespeichert</translation></message>
<message><source>active</source><translation>aktiv</translation></message>
<message><source>cleared</source><translation>gegangen</translation></message>
<message><source>no longer watched</source><translation>nicht mehr überwacht</translation></message>
<message><source>kept</source><translation>gesichert</translation></message>
<message><source>Alarm</source><translation>Alarm</translation></message>
<message><source>State</source><translation>Zustand</translation></message>
<message><source>Came</source><translation>Gekommen</translation></message>
<message><source>Went</source><translation>Gegangen</translation></message>
<message><source>Seconds</source><translation>Sekunden</translation></message>
<message><source>Extreme value</source><translation>Extremwert</translation></message>
<message><source>Evidence</source><translation>Belege</translation></message>
<message><source>Alarms</source><translation>Alarme</translation></message>
<message><source>Bit %1</source><translation>Bit %1</translation></message>
<message><source>Name of bit %1</source><translation>Name von Bit %1</translation></message>
<message><source>no name</source><translation>kein Name</translation></message>
<message><source>Bits</source><translation>Bits</translation></message>
<message><source>It cannot be written from here.</source><translation>Es kann von hier aus nicht geschrieben werden.</translation></message>
<message><source>Writes are locked.</source><translation>Das Schreiben ist gesperrt.</translation></message>
<message><source>It is marked Read only.</source><translation>Es ist als „Nur lesen“ markiert.</translation></message>
<message><source>It is staged, so write its whole value in the table.</source><translation>Es ist vorgemerkt; schreiben Sie daher den ganzen Wert in der Tabelle.</translation></message>
<message><source>Select a register with an integer type to see its bits.</source><translation>Wählen Sie ein Register mit Ganzzahltyp, um seine Bits zu sehen.</translation></message>
<message><source>Its bits are not known until it has been read.</source><translation>Seine Bits sind erst bekannt, wenn es gelesen wurde.</translation></message>
<message><source>Status: %1.</source><translation>Status: %1.</translation></message>
<message><source>A click on a bit writes it at once.</source><translation>Ein Klick auf ein Bit schreibt es sofort.</translation></message>
<message><source>Write Anyway</source><translation>Trotzdem schreiben</translation></message>
<message><source>Name a bit</source><translation>Bit benennen</translation></message>
<message><source>Cancel</source><translation>Abbrechen</translation></message>
<message><source>Back to Live Traffic</source><translation>Zurück zum Live-Verkehr</translation></message>
<message><source>Showing the first %1% of %2</source><translation>Anzeige: die ersten %1% von %2</translation></message>
<message><source>Showing %1</source><translation>Anzeige: %1</translation></message>
<message><source>Pin This Certificate</source><translation>Dieses Zertifikat pinnen</translation></message>
<message><source>Pin a certificate</source><translation>Zertifikat pinnen</translation></message>
<message><source>File Changed on Disk</source><translation>Datei extern geändert</translation></message>
<message><source>%1 has been deleted or moved since it was opened or saved here.</source><translation>%1 wurde gelöscht oder verschoben, seit die Datei hier geöffnet oder gespeichert wurde.</translation></message>
<message><source>Save Here Again</source><translation>Wieder hier speichern</translation></message>
<message><source>%1 has been changed by another program since it was opened or saved here.</source><translation>%1 wurde von einem anderen Programm geändert, seit die Datei hier geöffnet oder gespeichert wurde.</translation></message>
<message><source>Overwriting loses the changes in the file. Loading the file's version loses the changes in this window. Saving under another name keeps both.</source><translation>Beim Überschreiben gehen die Änderungen in der Datei verloren. Beim Laden des Dateistands gehen die Änderungen in diesem Fenster verloren. Beim Speichern unter anderem Namen bleibt beides erhalten.</translation></message>
<message><source>Overwrite</source><translation>Überschreiben</translation></message>
<message><source>Load the File's Version</source><translation>Dateistand laden</translation></message>
<message><source>Save As…</source><translation>Speichern unter…</translation></message>
<message><source>The first interface</source><translation>Die erste Schnittstelle</translation></message>
<message><source>All interfaces</source><translation>Alle Schnittstellen</translation></message>
<message><source>The first device</source><translation>Das erste Gerät</translation></message>
<message><source>Send</source><translation>Senden</translation></message>
<message><source>Bytes to send</source><translation>Zu sendende Bytes</translation></message>
<message><source>Result</source><translation>Ergebnis</translation></message>
<message><source>Enter %1.</source><translation>Bitte eingeben: %1.</translation></message>
<message><source>To %1.</source><translation>An %1.</translation></message>
<message><source>It goes to slave %1, but %2 has the ID %3.</source><translation>Der Befehl geht an Slave %1, aber %2 hat die ID %3.</translation></message>
<message><source>This can change the device.</source><translation>Dies kann das Gerät verändern.</translation></message>
<message><source>The first two bytes, the transaction id, are set when it is sent.</source><translation>Die ersten zwei Bytes, die Transaktions-ID, werden beim Senden gesetzt.</translation></message>
<message><source>response PDU</source><translation>Antwort-PDU</translation></message>
<message><source>Not sent yet.</source><translation>Noch nicht gesendet.</translation></message>
<message><source>Failed: %1</source><translation>Fehlgeschlagen: %1</translation></message>
<message><source>Passed in %1 ms.</source><translation>Erfolgreich in %1 ms.</translation></message>
<message><source>Field</source><translation>Feld</translation></message>
<message><source>Value</source><translation>Wert</translation></message>
<message><source>Commands</source><translation>Befehle</translation></message>
<message><source>No command is saved yet. A command is one message, sent without defining registers.</source><translation>Noch ist kein Befehl gespeichert. Ein Befehl ist eine einzelne Nachricht, die gesendet wird, ohne Register zu definieren.</translation></message>
<message><source>Define Command</source><translation>Befehl anlegen</translation></message>
<message><source>Send Selected</source><translation>Auswahl senden</translation></message>
<message><source>Send All</source><translation>Alle senden</translation></message>
<message><source>Move Up</source><translation>Nach oben</translation></message>
<message><source>Move Down</source><translation>Nach unten</translation></message>
<message><source>Delete</source><translation>Löschen</translation></message>
<message><source>Delete All</source><translation>Alle löschen</translation></message>
<message><source>Cut</source><translation>Ausschneiden</translation></message>
<message><source>Go to the new place and press Ctrl+V.</source><translation>Gehen Sie an die neue Stelle und drücken Sie Strg+V.</translation></message>
<message><source>Paste Here</source><translation>Hier einfügen</translation></message>
<message><source>✗ Failed</source><translation>✗ Fehler</translation></message>
<message><source>✓ Passed</source><translation>✓ Erfolg</translation></message>
<message><source>Stop Sending</source><translation>Senden stoppen</translation></message>
<message><source>Nothing was sent: %1 has changes that are not applied. Press Apply or Reset in its form.</source><translation>Nichts wurde gesendet: %1 hat nicht übernommene Änderungen. Drücken Sie im zugehörigen Formular „Übernehmen“ oder „Zurücksetzen“.</translation></message>
<message><source>Sending…</source><translation>Wird gesendet…</translation></message>
<message><source>%1 of %2 passed.</source><translation>%1 von %2 erfolgreich.</translation></message>
<message><source>Move commands</source><translation>Befehle verschieben</translation></message>
<message><source>Delete commands</source><translation>Befehle löschen</translation></message>
<message><source>Commands deleted: %1. Ctrl+Z brings them back.</source><translation>Befehle gelöscht: %1. Strg+Z holt sie zurück.</translation></message>
<message><source>Name</source><translation>Name</translation></message>
<message><source>Command type</source><translation>Befehlstyp</translation></message>
<message><source>Slave ID</source><translation>Slave-ID</translation></message>
<message><source>Description</source><translation>Beschreibung</translation></message>
<message><source>Details</source><translation>Details</translation></message>
<message><source>Devices to copy to</source><translation>Zielgeräte</translation></message>
<message><source>Copy</source><translation>Kopieren</translation></message>
<message><source>Tick All</source><translation>Alle anhaken</translation></message>
<message><source>There is no other device yet. Add one on the Devices page.</source><translation>Es gibt noch kein anderes Gerät. Fügen Sie auf der Seite „Geräte“ eines hinzu.</translation></message>
<message><source>Copies all %1 registers of %2 to the devices that you tick. Select rows to copy only those.</source><translation>Kopiert alle %1 Register von %2 zu den Geräten, die Sie anhaken. Wählen Sie Zeilen aus, um nur diese zu kopieren.</translation></message>
<message><source>Copies the selected registers of %1 (%2) to the devices that you tick.</source><translation>Kopiert die ausgewählten Register von %1 (%2) zu den Geräten, die Sie anhaken.</translation></message>
<message><source>Copy registers</source><translation>Register kopieren</translation></message>
<message><source>Devices: %1. Registers copied to each: %2. Earlier ones replaced: %3. Ctrl+Z takes it back.</source><translation>Geräte: %1. Kopierte Register je Gerät: %2. Bisherige ersetzt: %3. Strg+Z macht das rückgängig.</translation></message>
<message><source>These have other settings for 32/64-bit values, so check their values: %1.</source><translation>Diese haben andere Einstellungen für 32/64-Bit-Werte; prüfen Sie daher ihre Werte: %1.</translation></message>
<message><source>At A</source><translation>Bei A</translation></message>
<message><source>At B</source><translation>Bei B</translation></message>
<message><source>B − A</source><translation>B − A</translation></message>
<message><source>Minimum</source><translation>Minimum</translation></message>
<message><source>Mean</source><translation>Mittel</translation></message>
<message><source>Maximum</source><translation>Maximum</translation></message>
<message><source>Unit</source><translation>Einheit</translation></message>
<message><source>Between the cursors</source><translation>Zwischen den Cursorn</translation></message>
<message><source>A at %1, B at %2: %3 s apart</source><translation>A bei %1, B bei %2: Abstand %3 s</translation></message>
<message><source>Text</source><translation>Text</translation></message>
<message><source>A dashboard shows registers of any device as values, lamps, switches, bars, dials and trends.</source><translation>Ein Dashboard zeigt Register beliebiger Geräte als Werte, Lampen, Schalter, Balken, Zeigerinstrumente und Trends.</translation></message>
<message><source>Design One</source><translation>Entwerfen</translation></message>
<message><source>Edit</source><translation>Bearbeiten</translation></message>
<message><source>Duplicate</source><translation>Duplizieren</translation></message>
<message><source>To Front</source><translation>Nach vorn</translation></message>
<message><source>To Back</source><translation>Nach hinten</translation></message>
<message><source>Add an item</source><translation>Element hinzufügen</translation></message>
<message><source>%1 holds %2, and is no plain switch. Switching it replaces the whole value with %3.</source><translation>%1 enthält %2 und ist kein einfacher Schalter. Das Schalten ersetzt den ganzen Wert durch %3.</translation></message>
<message><source>Staged. It goes out with the next write that is not staged.</source><translation>Vorgemerkt. Der Wert wird mit dem nächsten nicht vorgemerkten Schreibvorgang gesendet.</translation></message>
<message><source>Add an item, or click one to change it.

Drag an item to move it, and its corner to resize it. The arrow keys move it too, and with Shift resize it. Ctrl+Z undoes.

Nothing is written while you edit.</source><translation>Fügen Sie ein Element hinzu oder klicken Sie eines an, um es zu ändern.

Ziehen Sie ein Element, um es zu verschieben, und seine Ecke, um die Größe zu ändern. Auch die Pfeiltasten verschieben es; mit Umschalt ändern sie die Größe. Strg+Z macht rückgängig.

Während Sie bearbeiten, wird nichts geschrieben.</translation></message>
<message><source>Save</source><translation>Speichern</translation></message>
<message><source>Saved as "%1".</source><translation>Gespeichert als „%1“.</translation></message>
<message><source>Devices</source><translation>Geräte</translation></message>
<message><source>By name, ID, interface, connection, state or problem</source><translation>Nach Name, ID, Schnittstelle, Verbindung, Zustand oder Problem</translation></message>
<message><source>Add Device</source><translation>Neues Gerät</translation></message>
<message><source>to IDs, as in 2-10</source><translation>auf IDs, z. B. 2-10</translation></message>
<message><source>Slave IDs of the copies</source><translation>Slave-IDs der Kopien</translation></message>
<message><source>Delete Device</source><translation>Gerät löschen</translation></message>
<message><source>Paste</source><translation>Einfügen</translation></message>
<message><source>Bring Online</source><translation>Online setzen</translation></message>
<message><source>Take Offline</source><translation>Offline setzen</translation></message>
<message><source>Type into a cell to change it for all selected rows. A connection is a host, or an endpoint such as serial:COM3?baud=9600.</source><translation>Eine Eingabe in eine Zelle ändert sie für alle ausgewählten Zeilen. Eine Verbindung ist ein Host oder ein Endpunkt wie serial:COM3?baud=9600.</translation></message>
<message><source>Devices changed: %1. Ctrl+Z takes it back.</source><translation>Geräte geändert: %1. Strg+Z macht das rückgängig.</translation></message>
<message><source>Switch device</source><translation>Gerät umschalten</translation></message>
<message><source>Delete device</source><translation>Gerät löschen</translation></message>
<message><source>Devices deleted: %1. Ctrl+Z brings them back.</source><translation>Geräte gelöscht: %1. Strg+Z holt sie zurück.</translation></message>
<message><source>Duplicate device</source><translation>Gerät duplizieren</translation></message>
<message><source>Copies made: %1</source><translation>Kopien erstellt: %1</translation></message>
<message><source>Add device</source><translation>Gerät hinzufügen</translation></message>
<message><source>Filter (Ctrl+F)</source><translation>Filter (Strg+F)</translation></message>
<message><source>Command</source><translation>Befehl</translation></message>
<message><source>The chosen command and its result are shown here.</source><translation>Hier erscheinen der gewählte Befehl und sein Ergebnis.</translation></message>
<message><source>Register</source><translation>Register</translation></message>
<message><source>There is no register to edit yet.</source><translation>Es gibt noch kein Register zum Bearbeiten.</translation></message>
<message><source>Requests</source><translation>Anfragen</translation></message>
<message><source>When</source><translation>Wann</translation></message>
<message><source>Fault</source><translation>Störung</translation></message>
<message><source>Times injected</source><translation>Ausgelöst</translation></message>
<message><source>A fault makes Coilbox misbehave toward masters, to see how they cope: stay silent, answer late or wrongly, or drop the connection.</source><translation>Mit einer Störung verhält sich Coilbox gegenüber Mastern fehlerhaft, um deren Reaktion zu prüfen: schweigen, spät oder falsch antworten oder die Verbindung trennen.</translation></message>
<message><source>Add a Fault</source><translation>Störung anlegen</translation></message>
<message><source>Add Fault</source><translation>Neue Störung</translation></message>
<message><source>Delete Fault</source><translation>Störung löschen</translation></message>
<message><source>Switch fault</source><translation>Störung umschalten</translation></message>
<message><source>Faults</source><translation>Störungen</translation></message>
<message><source>All Off</source><translation>Alle aus</translation></message>
<message><source>Switch faults off</source><translation>Störungen ausschalten</translation></message>
<message><source>slave %1</source><translation>Slave %1</translation></message>
<message><source>function %1</source><translation>Funktion %1</translation></message>
<message><source>addresses %1 to %2</source><translation>Adressen %1 bis %2</translation></message>
<message><source>all</source><translation>alle</translation></message>
<message><source>1 in %1</source><translation>1 von %1</translation></message>
<message><source>%1% chance</source><translation>zufällig, %1%</translation></message>
<message><source>always</source><translation>immer</translation></message>
<message><source>Browse…</source><translation>Wählen…</translation></message>
<message><source>Type to search</source><translation>Suchtext eingeben</translation></message>
<message><source>(none)</source><translation>(keine)</translation></message>
<message><source>All files (*)</source><translation>Alle Dateien (*)</translation></message>
<message><source>Type { to choose a register</source><translation>{ eingeben, um ein Register zu wählen</translation></message>
<message><source>Names</source><translation>Namen</translation></message>
<message><source>No result yet: %1 has no good value.</source><translation>Noch kein Ergebnis: %1 hat keinen gültigen Wert.</translation></message>
<message><source>A rate has a result after two readings.</source><translation>Eine Änderungsrate hat erst nach zwei gelesenen Werten ein Ergebnis.</translation></message>
<message><source>= %1, with t = 0 and dt = 1</source><translation>= %1, mit t = 0 und dt = 1</translation></message>
<message><source>File</source><translation>Datei</translation></message>
<message><source>Record</source><translation>Datensatz</translation></message>
<message><source>Values</source><translation>Werte</translation></message>
<message><source>Count</source><translation>Anzahl</translation></message>
<message><source>No values have been heard yet. Listen, relay or poll, or open a capture. The devices in the traffic appear here, ready to be simulated.</source><translation>Noch wurden keine Werte mitgehört. Hören Sie mit, leiten Sie weiter, pollen Sie oder öffnen Sie einen Mitschnitt. Die Geräte aus dem Datenverkehr erscheinen hier, bereit zum Simulieren.</translation></message>
<message><source>Open Capture…</source><translation>Mitschnitt öffnen…</translation></message>
<message><source>Simulate These Devices</source><translation>Diese Geräte simulieren</translation></message>
<message><source>Replaces the open configuration with one that serves them on this computer</source><translation>Ersetzt die geöffnete Konfiguration durch eine, die sie auf diesem Computer bereitstellt</translation></message>
<message><source>Forget</source><translation>Verwerfen</translation></message>
<message><source>There are more devices or addresses than can be kept; later ones are left out.</source><translation>Es gibt mehr Geräte oder Adressen, als gespeichert werden können; spätere werden ausgelassen.</translation></message>
<message><source>Line</source><translation>Leitung</translation></message>
<message><source>Slave</source><translation>Slave</translation></message>
<message><source>Addresses</source><translation>Adressen</translation></message>
<message><source>Last heard</source><translation>Zuletzt gehört</translation></message>
<message><source>Table</source><translation>Tabelle</translation></message>
<message><source>Message address</source><translation>Protokolladresse</translation></message>
<message><source>Last value</source><translation>Letzter Wert</translation></message>
<message><source>Hex</source><translation>Hex</translation></message>
<message><source>Heard at</source><translation>Gehört um</translation></message>
<message><source>Heard devices</source><translation>Gehörte Geräte</translation></message>
<message><source>Their values</source><translation>Ihre Werte</translation></message>
<message><source>Identification objects</source><translation>Identifikationsobjekte</translation></message>
<message><source>Object ID (hex)</source><translation>Objekt-ID (hex)</translation></message>
<message><source>Read Device Identification (43/14)</source><translation>Geräteidentifikation lesen (43/14)</translation></message>
<message><source>Identify</source><translation>Erkennen</translation></message>
<message><source>Use This Device</source><translation>Dieses Gerät nutzen</translation></message>
<message><source>Accept Guesses</source><translation>Vermutungen annehmen</translation></message>
<message><source>Use Plain Words</source><translation>Rohe Wörter nutzen</translation></message>
<message><source>Not This Device</source><translation>Nicht dieses Gerät</translation></message>
<message><source>Survey the likely addresses, and guess their types</source><translation>Die wahrscheinlichen Adressen erkunden und ihre Typen schätzen</translation></message>
<message><source>Survey All Addresses</source><translation>Alle Adressen erkunden</translation></message>
<message><source>On a serial line, this takes some minutes</source><translation>Auf einer seriellen Leitung dauert das einige Minuten</translation></message>
<message><source>Apply and Poll</source><translation>Übernehmen und pollen</translation></message>
<message><source>Other models that fit</source><translation>Weitere passende Modelle</translation></message>
<message><source>Choose the model…</source><translation>Modell wählen…</translation></message>
<message><source>Identify starts with these settings, tries others if nothing answers, and names the device's values if it can. It only reads.</source><translation>„Erkennen“ beginnt mit diesen Einstellungen, versucht andere, wenn nichts antwortet, und benennt nach Möglichkeit die Werte des Geräts. Es wird nur gelesen.</translation></message>
<message><source>Stop Running and Identify</source><translation>Stoppen und erkennen</translation></message>
<message><source>Stop Running and Find Out</source><translation>Stoppen und untersuchen</translation></message>
<message><source>Slave %1 answers on %2</source><translation>Slave %1 antwortet auf %2</translation></message>
<message><source>It calls itself %1</source><translation>Es meldet sich als %1</translation></message>
<message><source>It ended early. What was found until then is listed.</source><translation>Der Vorgang endete vorzeitig. Was bis dahin gefunden wurde, ist aufgeführt.</translation></message>
<message><source>These values were read once, at %1.</source><translation>Diese Werte wurden einmal gelesen, um %1.</translation></message>
<message><source>%1 answers with its present settings. It may have come back, or be silent for addresses that it lacks, or for long requests.</source><translation>%1 antwortet mit den aktuellen Einstellungen. Vielleicht ist das Gerät wieder da, oder es schweigt bei Adressen, die es nicht hat, oder bei langen Anfragen.</translation></message>
<message><source>%1 is set to slave %2 on %3, where nothing answers.</source><translation>%1 ist auf Slave %2 an %3 eingestellt; dort antwortet nichts.</translation></message>
<message><source>Make sure that this is the device that you mean: another one on the same line would show its values under the names of %1.</source><translation>Vergewissern Sie sich, dass dies das gemeinte Gerät ist: Ein anderes an derselben Leitung würde seine Werte unter den Namen von %1 zeigen.</translation></message>
<message><source>Applying this removes the password, so that it is not written to a slave that you do not mean. Enter it again on the Devices page.</source><translation>Beim Übernehmen wird das Passwort entfernt, damit es nicht in einen falschen Slave geschrieben wird. Geben Sie es auf der Seite „Geräte“ erneut ein.</translation></message>
<message><source>The device's settings have changed since this was found.</source><translation>Die Einstellungen des Geräts haben sich geändert, seit dies gefunden wurde.</translation></message>
<message><source>Apply the settings that work</source><translation>Funktionierende Einstellungen übernehmen</translation></message>
<message><source>Add the identified device</source><translation>Erkanntes Gerät hinzufügen</translation></message>
<message><source>Type</source><translation>Typ</translation></message>
<message><source>Address</source><translation>Adresse</translation></message>
<message><source>Remark</source><translation>Hinweis</translation></message>
<message><source>Not recognised, so the types are guesses</source><translation>Nicht erkannt; die Typen sind daher Vermutungen</translation></message>
<message><source>%1, a SunSpec device</source><translation>%1, ein SunSpec-Gerät</translation></message>
<message><source>Possibly %1, on weak evidence</source><translation>Möglicherweise %1, nach schwachen Anzeichen</translation></message>
<message><source>Probably %1</source><translation>Wahrscheinlich %1</translation></message>
<message><source>No profile has been tried on hardware. Compare a value with the device's display.</source><translation>Kein Profil wurde an Hardware erprobt. Vergleichen Sie einen Wert mit der Anzeige des Geräts.</translation></message>
<message><source>n/a</source><translation>k. A.</translation></message>
<message><source>Import</source><translation>Importieren</translation></message>
<message><source>Try on Device</source><translation>Am Gerät testen</translation></message>
<message><source>Reads a few rows under each answer to what the file leaves open. It writes nothing.</source><translation>Liest einige Zeilen mit jeder Antwort auf das, was die Datei offen lässt. Es wird nichts geschrieben.</translation></message>
<message><source>Choose File…</source><translation>Datei wählen…</translation></message>
<message><source>Preview of the map</source><translation>Vorschau der Registerliste</translation></message>
<message><source>Notes on the map</source><translation>Hinweise zur Registerliste</translation></message>
<message><source>Encoding</source><translation>Kodierung</translation></message>
<message><source>The file's encoding. With the right one, the names can be read.</source><translation>Die Kodierung der Datei. Mit der richtigen sind die Namen lesbar.</translation></message>
<message><source>Sheets</source><translation>Blätter</translation></message>
<message><source>Drop a register map on the window, choose its file, or copy its cells and paste them here. It can be a spreadsheet, a CSV file, or a file of Home Assistant, ESPHome, Kepware and others.</source><translation>Ziehen Sie eine Registerliste auf das Fenster, wählen Sie ihre Datei oder kopieren Sie ihre Zellen und fügen Sie sie hier ein. Möglich sind Arbeitsmappen, CSV-Dateien und Dateien von Home Assistant, ESPHome, Kepware und anderen.</translation></message>
<message><source>The pasted text</source><translation>Der eingefügte Text</translation></message>
<message><source>Rows read: %1. Not read: %2.</source><translation>Zeilen gelesen: %1. Nicht gelesen: %2.</translation></message>
<message><source>%1 has %2 registers for %3 devices.</source><translation>%1 hat %2 Register für %3 Geräte.</translation></message>
<message><source>%1 has %2 registers for %3.</source><translation>%1 hat %2 Register für %3.</translation></message>
<message><source>Also take the file's connections</source><translation>Auch die Verbindungen der Datei übernehmen</translation></message>
<message><source>Also take its connection: %1, slave %2</source><translation>Auch die Verbindung übernehmen: %1, Slave %2</translation></message>
<message><source>Also take its slave ID, %1</source><translation>Auch die Slave-ID %1 übernehmen</translation></message>
<message><source>The file is for slave %1, but these registers will be read from slave %2.</source><translation>Die Datei gilt für Slave %1, aber diese Register werden von Slave %2 gelesen.</translation></message>
<message><source>Registers that will be replaced: %1.</source><translation>Register, die ersetzt werden: %1.</translation></message>
<message><source>Choose the encoding above in which the names can be read, or confirm it.</source><translation>Wählen Sie oben die Kodierung, in der die Namen lesbar sind, oder bestätigen Sie sie.</translation></message>
<message><source>Pick Address over the right column.</source><translation>Wählen Sie „Adresse“ über der passenden Spalte.</translation></message>
<message><source>Check the device's manual or press Try on Device, then choose or confirm above.</source><translation>Sehen Sie im Gerätehandbuch nach oder drücken Sie „Am Gerät testen“; wählen oder bestätigen Sie dann oben.</translation></message>
<message><source>The sheet %1 has a question.</source><translation>Zum Blatt %1 ist eine Frage offen.</translation></message>
<message><source>Nothing is open that the device's values could decide.</source><translation>Es ist nichts offen, was sich anhand der Gerätewerte entscheiden ließe.</translation></message>
<message><source>Registers imported: %1, of which %2 replace earlier ones. Rows skipped: %3.</source><translation>Register importiert: %1, davon ersetzen %2 bisherige. Zeilen übersprungen: %3.</translation></message>
<message><source>Stopped, because the devices have changed.</source><translation>Gestoppt, weil sich die Geräte geändert haben.</translation></message>
<message><source>Import registers</source><translation>Register importieren</translation></message>
<message><source>Confirm Encoding</source><translation>Kodierung bestätigen</translation></message>
<message><source>Only rows not read</source><translation>Nur nicht gelesene Zeilen</translation></message>
<message><source>Type the value that you want to write</source><translation>Geben Sie den Wert ein, den Sie schreiben möchten</translation></message>
<message><source>Enter writes the value; Esc leaves it as it is</source><translation>Enter schreibt den Wert; Esc lässt ihn unverändert</translation></message>
<message><source>Value to write</source><translation>Zu schreibender Wert</translation></message>
<message><source>Apply a reading</source><translation>Lesart übernehmen</translation></message>
<message><source>%1 is now %2, %3. Type a name for it in the table, and press Trend to plot it. Ctrl+Z undoes.</source><translation>%1 ist jetzt %2, %3. Geben Sie in der Tabelle einen Namen dafür ein und drücken Sie „Trend“, um es darzustellen. Strg+Z macht rückgängig.</translation></message>
<message><source>Its word addresses are removed: it now reads neighbouring words.</source><translation>Seine Wortadressen wurden entfernt: Es liest jetzt benachbarte Wörter.</translation></message>
<message><source>Add Interface</source><translation>Neue Schnittstelle</translation></message>
<message><source>Delete Interface</source><translation>Schnittstelle löschen</translation></message>
<message><source>Delete interface</source><translation>Schnittstelle löschen</translation></message>
<message><source>Interface</source><translation>Schnittstelle</translation></message>
<message><source>Add interface</source><translation>Schnittstelle hinzufügen</translation></message>
<message><source>Added. Choose it for a device on the Devices page.</source><translation>Hinzugefügt. Wählen Sie sie auf der Seite „Geräte“ für ein Gerät aus.</translation></message>
<message><source>Added. Set it up, then press Run again.</source><translation>Hinzugefügt. Richten Sie sie ein und drücken Sie dann erneut „Start“.</translation></message>
<message><source>Added.</source><translation>Hinzugefügt.</translation></message>
<message><source>Poll This Device</source><translation>Dieses Gerät pollen</translation></message>
<message><source>Simulate</source><translation>Simulieren</translation></message>
<message><source>Serve plausible values to masters on this computer, on TCP port 1502</source><translation>Mastern auf diesem Computer plausible Werte bereitstellen, auf TCP-Port 1502</translation></message>
<message><source>My Folders</source><translation>Meine Ordner</translation></message>
<message><source>Files that are left out: %1.</source><translation>Ausgelassene Dateien: %1.</translation></message>
<message><source>No device has these words. Identify guesses the types of one that is not here.</source><translation>Kein Gerät passt zu diesen Suchwörtern. „Erkennen“ schätzt die Typen eines Geräts, das hier fehlt.</translation></message>
<message><source>This profile is read-only, and has not been tried on hardware.</source><translation>Dieses Profil liest nur und wurde nicht an Hardware erprobt.</translation></message>
<message><source>This map is from your own folder. It is polled read-only.</source><translation>Diese Registerliste stammt aus Ihrem eigenen Ordner. Sie wird nur lesend gepollt.</translation></message>
<message><source>Its usual slave ID is %1.</source><translation>Die übliche Slave-ID ist %1.</translation></message>
<message><source>Source: %1</source><translation>Quelle: %1</translation></message>
<message><source>Add a device from the library</source><translation>Gerät aus der Bibliothek hinzufügen</translation></message>
<message><source>Choose a Folder of Maps…</source><translation>Ordner mit Registerlisten wählen…</translation></message>
<message><source>Choose a Folder of SunSpec Models…</source><translation>Ordner mit SunSpec-Modellen wählen…</translation></message>
<message><source>Stop Using %1</source><translation>%1 nicht mehr nutzen</translation></message>
<message><source>Vendor</source><translation>Hersteller</translation></message>
<message><source>Model</source><translation>Modell</translation></message>
<message><source>Kind</source><translation>Art</translation></message>
<message><source>Devices of the library</source><translation>Geräte der Bibliothek</translation></message>
<message><source>Its registers</source><translation>Seine Register</translation></message>
<message><source>Search by vendor, model or kind</source><translation>Nach Hersteller, Modell oder Art suchen</translation></message>
<message><source>Fields of the message</source><translation>Felder der Nachricht</translation></message>
<message><source>Turn Tracing On</source><translation>Trace einschalten</translation></message>
<message><source>Pause</source><translation>Pause</translation></message>
<message><source>Go to Partner</source><translation>Zum Gegenstück</translation></message>
<message><source>From a request to its response, and back</source><translation>Von einer Anfrage zu ihrer Antwort und zurück</translation></message>
<message><source>Save…</source><translation>Speichern…</translation></message>
<message><source>Clear</source><translation>Leeren</translation></message>
<message><source>Paste Hex</source><translation>Hex einfügen</translation></message>
<message><source>Decode the bytes on the clipboard (Ctrl+V)</source><translation>Die Bytes in der Zwischenablage dekodieren (Strg+V)</translation></message>
<message><source>No Modbus messages were found.</source><translation>Es wurden keine Modbus-Nachrichten gefunden.</translation></message>
<message><source>Tracing is off, so messages are not logged.</source><translation>Trace ist aus, daher werden Nachrichten nicht protokolliert.</translation></message>
<message><source>Nothing is logged yet. Press Run, and each message appears here; or open a capture, or paste bytes in hex.</source><translation>Noch ist nichts protokolliert. Drücken Sie „Start“, dann erscheint hier jede Nachricht; oder öffnen Sie einen Mitschnitt oder fügen Sie Hex-Bytes ein.</translation></message>
<message><source>%1 of %2</source><translation>%1 von %2</translation></message>
<message><source>%1 not kept while paused</source><translation>%1 in der Pause nicht behalten</translation></message>
<message><source>the first %1 not kept</source><translation>die ersten %1 nicht behalten</translation></message>
<message><source>tracing is off</source><translation>Trace ist aus</translation></message>
<message><source>pasted bytes</source><translation>eingefügte Bytes</translation></message>
<message><source>Slave ID to show</source><translation>Anzuzeigende Slave-ID</translation></message>
<message><source>All slaves</source><translation>Alle Slaves</translation></message>
<message><source>Function to show</source><translation>Anzuzeigende Funktion</translation></message>
<message><source>All functions</source><translation>Alle Funktionen</translation></message>
<message><source>Direction to show</source><translation>Anzuzeigende Richtung</translation></message>
<message><source>Both directions</source><translation>Beide Richtungen</translation></message>
<message><source>Responses</source><translation>Antworten</translation></message>
<message><source>The requests of scans, surveys and Identify, which are folded into one line each</source><translation>Die Anfragen von Scans, Erkundungen und „Erkennen“, die je zu einer Zeile zusammengefasst sind</translation></message>
<message><source>packet type</source><translation>Pakettyp</translation></message>
<message><source>values</source><translation>Werte</translation></message>
<message><source>whole entry</source><translation>ganzer Eintrag</translation></message>
<message><source>Save Log</source><translation>Protokoll speichern</translation></message>
<message><source>Text (*.log *.txt)</source><translation>Text (*.log *.txt)</translation></message>
<message><source>Capture for Wireshark (*.pcap)</source><translation>Mitschnitt für Wireshark (*.pcap)</translation></message>
<message><source>Entries saved: %1</source><translation>Einträge gespeichert: %1</translation></message>
<message><source>Offset</source><translation>Offset</translation></message>
<message><source>Bytes</source><translation>Bytes</translation></message>
<message><source>Filter by text (Ctrl+F)</source><translation>Nach Text filtern (Strg+F)</translation></message>
<message><source>Problems only</source><translation>Nur Probleme</translation></message>
<message><source>Show probes</source><translation>Suchanfragen</translation></message>
<message><source>Run</source><translation>Start</translation></message>
<message><source>Masters</source><translation>Master</translation></message>
<message><source>No master is connected. The toolbar shows where they can.</source><translation>Kein Master ist verbunden. Die Werkzeugleiste zeigt, wo sich Master verbinden können.</translation></message>
<message><source>Masters can connect once Coilbox runs.</source><translation>Master können sich verbinden, sobald Coilbox läuft.</translation></message>
<message><source>Master</source><translation>Master</translation></message>
<message><source>Role</source><translation>Rolle</translation></message>
<message><source>Connected since</source><translation>Verbunden seit</translation></message>
<message><source>Waiting</source><translation>Wartend</translation></message>
<message><source>Last request</source><translation>Letzte Anfrage</translation></message>
<message><source>Current field</source><translation>Aktuelles Feld</translation></message>
<message><source>Model address = base + message address. Defined registers keep their table and message address when the mapping changes.</source><translation>Modelladresse = Basis + Protokolladresse. Definierte Register behalten Tabelle und Protokolladresse, wenn sich die Zuordnung ändert.</translation></message>
<message><source>Start</source><translation>Startseite</translation></message>
<message><source>Register Table</source><translation>Registertabelle</translation></message>
<message><source>File Registers</source><translation>Dateiregister</translation></message>
<message><source>Quick View</source><translation>Schnellansicht</translation></message>
<message><source>Trend</source><translation>Trend</translation></message>
<message><source>Dashboard</source><translation>Dashboard</translation></message>
<message><source>Log</source><translation>Protokoll</translation></message>
<message><source>Settings</source><translation>Einstellungen</translation></message>
<message><source>Find Devices</source><translation>Geräte suchen</translation></message>
<message><source>Tools</source><translation>Werkzeuge</translation></message>
<message><source>Edit Device</source><translation>Gerät bearbeiten</translation></message>
<message><source>Add Registers</source><translation>Neue Register</translation></message>
<message><source>Edit Register</source><translation>Register bearbeiten</translation></message>
<message><source>Import Map</source><translation>Liste importieren</translation></message>
<message><source>Inspector</source><translation>Inspektor</translation></message>
<message><source>Copy to Devices</source><translation>Zu Geräten kopieren</translation></message>
<message><source>File Register Table</source><translation>Dateiregistertabelle</translation></message>
<message><source>Add File Registers</source><translation>Neue Dateiregister</translation></message>
<message><source>Edit File Register</source><translation>Dateiregister bearbeiten</translation></message>
<message><source>Command Table</source><translation>Befehlstabelle</translation></message>
<message><source>View/Edit Command</source><translation>Befehl ansehen/ändern</translation></message>
<message><source>View/Edit</source><translation>Ansehen/Ändern</translation></message>
<message><source>Traffic Log</source><translation>Verkehrsprotokoll</translation></message>
<message><source>Problems</source><translation>Probleme</translation></message>
<message><source>Statistics</source><translation>Statistik</translation></message>
<message><source>Heard Devices</source><translation>Gehörte Geräte</translation></message>
<message><source>Connected Masters</source><translation>Verbundene Master</translation></message>
<message><source>General</source><translation>Allgemein</translation></message>
<message><source>Interface to Slave</source><translation>Schnittstelle zum Slave</translation></message>
<message><source>Interface to Master</source><translation>Schnittstelle zum Master</translation></message>
<message><source>Address Mapping</source><translation>Adresszuordnung</translation></message>
<message><source>32/64-bit Values</source><translation>32/64-Bit-Werte</translation></message>
<message><source>Polling</source><translation>Polling</translation></message>
<message><source>Device Identification</source><translation>Geräteidentifikation</translation></message>
<message><source>Logging and Tracing</source><translation>Protokoll und Trace</translation></message>
<message><source>Scanner</source><translation>Scanner</translation></message>
<message><source>Device Library</source><translation>Gerätebibliothek</translation></message>
<message><source>Recording</source><translation>Aufzeichnung</translation></message>
<message><source>Snapshots</source><translation>Abbilder</translation></message>
<message><source>Tests</source><translation>Tests</translation></message>
<message><source>Page %1 of %2</source><translation>Seite %1 von %2</translation></message>
<message><source>No problems so far. Each one that occurs is listed here once, with a count.</source><translation>Bisher keine Probleme. Jedes auftretende wird hier einmal aufgeführt, mit Anzahl.</translation></message>
<message><source>Clear Counts</source><translation>Zähler löschen</translation></message>
<message><source>Last seen</source><translation>Zuletzt</translation></message>
<message><source>Where</source><translation>Wo</translation></message>
<message><source>Problem</source><translation>Problem</translation></message>
<message><source>Latest case</source><translation>Letzter Fall</translation></message>
<message><source>Quick views</source><translation>Schnellansichten</translation></message>
<message><source>A quick view shows a block of addresses as they are, without defining registers.</source><translation>Eine Schnellansicht zeigt einen Adressblock, wie er ist, ohne Register zu definieren.</translation></message>
<message><source>Add a View</source><translation>Ansicht anlegen</translation></message>
<message><source>Add View</source><translation>Neue Ansicht</translation></message>
<message><source>Side by Side</source><translation>Nebeneinander</translation></message>
<message><source>Arrange the views</source><translation>Ansichten anordnen</translation></message>
<message><source>Make Registers</source><translation>Register anlegen</translation></message>
<message><source>Define the selected values as registers, in the format that they are shown in</source><translation>Die ausgewählten Werte als Register definieren, im angezeigten Format</translation></message>
<message><source>named…</source><translation>Name…</translation></message>
<message><source>Name of the registers</source><translation>Name der Register</translation></message>
<message><source>Close the view</source><translation>Ansicht schließen</translation></message>
<message><source>A quick view does not scale. Make Registers gives this value its scale of %1.</source><translation>Eine Schnellansicht skaliert nicht. „Register anlegen“ gibt diesem Wert seine Skalierung von %1.</translation></message>
<message><source>%1: slave %2, %3 %4</source><translation>%1: Slave %2, %3 %4</translation></message>
<message><source>Table: %1. Addresses: %2.</source><translation>Tabelle: %1. Adressen: %2.</translation></message>
<message><source>Shown as %1, %2.</source><translation>Angezeigt als %1, %2.</translation></message>
<message><source>Add a view</source><translation>Ansicht hinzufügen</translation></message>
<message><source>Make registers</source><translation>Register anlegen</translation></message>
<message><source>Registers made in %1: %2.</source><translation>Register angelegt in %1: %2.</translation></message>
<message><source>Left out, because named registers read those addresses differently: %1.</source><translation>Ausgelassen, weil benannte Register diese Adressen anders lesen: %1.</translation></message>
<message><source>Show Them</source><translation>Anzeigen</translation></message>
<message><source>Start Recording</source><translation>Aufzeichnung starten</translation></message>
<message><source>Stop Recording</source><translation>Aufzeichnung stoppen</translation></message>
<message><source>Not recording.</source><translation>Keine Aufzeichnung.</translation></message>
<message><source>Recording.</source><translation>Aufzeichnung läuft.</translation></message>
<message><source>Recording, but nothing comes until you press Run.</source><translation>Die Aufzeichnung läuft, aber Werte kommen erst, wenn Sie „Start“ drücken.</translation></message>
<message><source>Recording, but nothing comes until you press Poll.</source><translation>Die Aufzeichnung läuft, aber Werte kommen erst, wenn Sie „Pollen“ drücken.</translation></message>
<message><source>Passes written: %1.</source><translation>Durchläufe gespeichert: %1.</translation></message>
<message><source>Passes lost: %1.</source><translation>Durchläufe verloren: %1.</translation></message>
<message><source>Model address</source><translation>Modelladresse</translation></message>
<message><source>Group</source><translation>Gruppe</translation></message>
<message><source>Status</source><translation>Status</translation></message>
<message><source>History</source><translation>Historie</translation></message>
<message><source>Last read</source><translation>Zuletzt gelesen</translation></message>
<message><source>Last written</source><translation>Zuletzt geschrieben</translation></message>
<message><source>Updated</source><translation>Aktualisiert</translation></message>
<message><source>Byte order</source><translation>Bytefolge</translation></message>
<message><source>Word addresses</source><translation>Wortadressen</translation></message>
<message><source>Radix</source><translation>Zahlenbasis</translation></message>
<message><source>Scale</source><translation>Skalierung</translation></message>
<message><source>Scale register</source><translation>Skalierungsregister</translation></message>
<message><source>Decimals</source><translation>Dezimalen</translation></message>
<message><source>Value names</source><translation>Wertnamen</translation></message>
<message><source>Bit names</source><translation>Bitnamen</translation></message>
<message><source>No-value marker</source><translation>Ersatzwert</translation></message>
<message><source>Saved value</source><translation>Gespeicherter Wert</translation></message>
<message><source>Interval</source><translation>Intervall</translation></message>
<message><source>Write only</source><translation>Nur schreiben</translation></message>
<message><source>Staged</source><translation>Vorgemerkt</translation></message>
<message><source>Write function</source><translation>Schreibfunktion</translation></message>
<message><source>Motion</source><translation>Verlauf</translation></message>
<message><source>Formula</source><translation>Formel</translation></message>
<message><source>Period ms</source><translation>Periode ms</translation></message>
<message><source>Writable</source><translation>Schreibbar</translation></message>
<message><source>Read only</source><translation>Nur lesen</translation></message>
<message><source>Write on poll</source><translation>Beim Polling schreiben</translation></message>
<message><source>write only</source><translation>nur schreiben</translation></message>
<message><source>not seen</source><translation>nicht gesehen</translation></message>
<message><source>not read</source><translation>nicht gelesen</translation></message>
<message><source>stale</source><translation>veraltet</translation></message>
<message><source>no value</source><translation>kein Wert</translation></message>
<message><source>written, not read</source><translation>geschrieben, nicht gelesen</translation></message>
<message><source>not finite</source><translation>nicht endlich</translation></message>
<message><source>above maximum</source><translation>über Maximum</translation></message>
<message><source>below minimum</source><translation>unter Minimum</translation></message>
<message><source>warning: %1</source><translation>Warnung: %1</translation></message>
<message><source>computed</source><translation>berechnet</translation></message>
<message><source>simulated</source><translation>simuliert</translation></message>
<message><source>good</source><translation>gültig</translation></message>
<message><source>%1 is staged; %2</source><translation>%1 ist vorgemerkt; %2</translation></message>
<message><source>not written</source><translation>nicht geschrieben</translation></message>
<message><source>staged</source><translation>vorgemerkt</translation></message>
<message><source>not written; %1 is staged</source><translation>nicht geschrieben; %1 ist vorgemerkt</translation></message>
<message><source>%1; is %2</source><translation>%1; aktuell %2</translation></message>
<message><source>Turn Strict Checking Off for %1</source><translation>Strenge Prüfung für %1 ausschalten</translation></message>
<message><source>Use Write-Single Functions for %1</source><translation>Einzel-Schreibfunktionen für %1 nutzen</translation></message>
<message><source>Use Write-Multiple Functions for %1</source><translation>Mehrfach-Schreibfunktionen für %1 nutzen</translation></message>
<message><source>Allow Parts of Values for %1</source><translation>Teile von Werten für %1 erlauben</translation></message>
<message><source>Disconnect After Each Request</source><translation>Nach jeder Anfrage trennen</translation></message>
<message><source>Set Echo to On</source><translation>Echo einschalten</translation></message>
<message><source>Set Max PDU Size to %1</source><translation>Max. PDU-Größe auf %1 setzen</translation></message>
<message><source>Turn Check Count Limits Off</source><translation>„Anzahlgrenzen prüfen“ ausschalten</translation></message>
<message><source>Allow Long Messages</source><translation>Lange Nachrichten erlauben</translation></message>
<message><source>All %1 Devices There</source><translation>alle %1 Geräte dort</translation></message>
<message><source>Wait %1 ms for %2</source><translation>%1 ms auf %2 warten</translation></message>
<message><source>Set the EOM Timeout to %1 ms</source><translation>EOM-Timeout auf %1 ms setzen</translation></message>
<message><source>Change by a script</source><translation>Änderung durch ein Skript</translation></message>
<message><source>No master has asked for anything yet. Each range that one reads or writes is listed here, also if it was refused.</source><translation>Noch hat kein Master etwas angefragt. Jeder Bereich, den ein Master liest oder schreibt, wird hier aufgeführt, auch wenn er abgelehnt wurde.</translation></message>
<message><source>Learn</source><translation>Lernen</translation></message>
<message><source>Answer whatever is asked, and make registers of those addresses</source><translation>Jede Anfrage beantworten und für diese Adressen Register anlegen</translation></message>
<message><source>Define All Refused</source><translation>Alle abgelehnten anlegen</translation></message>
<message><source>Define Selected</source><translation>Auswahl anlegen</translation></message>
<message><source>Add a plain register for each of these addresses that has none</source><translation>Für jede dieser Adressen, die noch keines hat, ein einfaches Register hinzufügen</translation></message>
<message><source>Start Again</source><translation>Neu beginnen</translation></message>
<message><source>The slave now answers every slave ID and every address, and adds them to the Register Table. Do not do this on a line that has real slaves.</source><translation>Der Slave antwortet jetzt auf jede Slave-ID und jede Adresse und nimmt sie in die Registertabelle auf. Tun Sie das nicht an einer Leitung mit echten Slaves.</translation></message>
<message><source>Learning is over. Save the configuration to keep the registers and their values.</source><translation>Das Lernen ist beendet. Speichern Sie die Konfiguration, um die Register und ihre Werte zu behalten.</translation></message>
<message><source>Define requested registers</source><translation>Angefragte Register anlegen</translation></message>
<message><source>These addresses have registers already. Problems says why a request was refused.</source><translation>Diese Adressen haben bereits Register. Unter „Probleme“ steht, warum eine Anfrage abgelehnt wurde.</translation></message>
<message><source>Registers added: %1. Ctrl+Z takes them back.</source><translation>Register hinzugefügt: %1. Strg+Z entfernt sie wieder.</translation></message>
<message><source>From now on, the slave refuses addresses that have none.</source><translation>Ab jetzt lehnt der Slave Adressen ohne Register ab.</translation></message>
<message><source>exception %1, %2</source><translation>Exception %1, %2</translation></message>
<message><source>no response</source><translation>keine Antwort</translation></message>
<message><source>answered; earlier refusals: %1</source><translation>beantwortet; zuvor abgelehnt: %1</translation></message>
<message><source>answered</source><translation>beantwortet</translation></message>
<message><source>writes %1</source><translation>schreibt %1</translation></message>
<message><source>reads %1</source><translation>liest %1</translation></message>
<message><source>Function</source><translation>Funktion</translation></message>
<message><source>Access</source><translation>Zugriff</translation></message>
<message><source>A second</source><translation>Pro Sek.</translation></message>
<message><source>Last asked</source><translation>Zuletzt gefragt</translation></message>
<message><source>Slaves found</source><translation>Gefundene Slaves</translation></message>
<message><source>Addresses found</source><translation>Gefundene Adressen</translation></message>
<message><source>Find Slaves</source><translation>Slaves suchen</translation></message>
<message><source>Survey</source><translation>Erkunden</translation></message>
<message><source>Find the selected slave's readable addresses, trying every 16th</source><translation>Die lesbaren Adressen des gewählten Slaves suchen; jede 16. wird probiert</translation></message>
<message><source>Full Survey</source><translation>Voll erkunden</translation></message>
<message><source>Try every address, which takes up to 16 times as long</source><translation>Jede Adresse probieren; das dauert bis zu 16-mal so lange</translation></message>
<message><source>Find out what the selected slave is, and name its values</source><translation>Herausfinden, was der gewählte Slave ist, und seine Werte benennen</translation></message>
<message><source>Add as Device and Poll</source><translation>Als Gerät anlegen und pollen</translation></message>
<message><source>Save CSV…</source><translation>CSV speichern…</translation></message>
<message><source>The scanner finds the slaves on a line, and then the addresses of one of them. It only reads.</source><translation>Der Scanner findet die Slaves an einer Leitung und dann die Adressen eines davon. Er liest nur.</translation></message>
<message><source>Stop Running and Scan</source><translation>Stoppen und scannen</translation></message>
<message><source>Every ID answers, so this is probably one device that ignores the ID. Select one and press Identify or Survey.</source><translation>Jede ID antwortet; es ist also wohl ein einziges Gerät, das die ID ignoriert. Wählen Sie eine aus und drücken Sie „Erkennen“ oder „Erkunden“.</translation></message>
<message><source>Slaves found: %1.</source><translation>Slaves gefunden: %1.</translation></message>
<message><source>Select one and press Identify or Survey.</source><translation>Wählen Sie einen aus und drücken Sie „Erkennen“ oder „Erkunden“.</translation></message>
<message><source>Save Scan</source><translation>Scan speichern</translation></message>
<message><source>CSV (*.csv)</source><translation>CSV (*.csv)</translation></message>
<message><source>Slaves saved: %1</source><translation>Slaves gespeichert: %1</translation></message>
<message><source>Select a slave first.</source><translation>Wählen Sie zuerst einen Slave aus.</translation></message>
<message><source>Slave %1 is surveyed.</source><translation>Slave %1 ist erkundet.</translation></message>
<message><source>Every 16th address was tried, so an island of fewer than 16 can be missed; Full Survey tries all.</source><translation>Jede 16. Adresse wurde probiert; eine Insel mit weniger als 16 kann daher übersehen werden. „Voll erkunden“ probiert alle.</translation></message>
<message><source>message addresses %1 to %2</source><translation>Protokolladressen %1 bis %2</translation></message>
<message><source>Add the surveyed device</source><translation>Erkundetes Gerät hinzufügen</translation></message>
<message><source>Found on</source><translation>Gefunden an</translation></message>
<message><source>ms</source><translation>ms</translation></message>
<message><source>Identification</source><translation>Identifikation</translation></message>
<message><source>Finding</source><translation>Befund</translation></message>
<message><source>Comparison</source><translation>Vergleich</translation></message>
<message><source>A snapshot keeps the values of a device's registers. Save one, or open one to compare it with the device and write values back.</source><translation>Ein Abbild hält die Registerwerte eines Geräts fest. Speichern Sie eines, oder öffnen Sie eines, um es mit dem Gerät zu vergleichen und Werte zurückzuschreiben.</translation></message>
<message><source>Save Snapshot…</source><translation>Abbild speichern…</translation></message>
<message><source>Open Snapshot…</source><translation>Abbild öffnen…</translation></message>
<message><source>Compare with Device</source><translation>Mit Gerät vergleichen</translation></message>
<message><source>Compare with File…</source><translation>Mit Datei vergleichen…</translation></message>
<message><source>Write Back…</source><translation>Zurückschreiben…</translation></message>
<message><source>These are the values that would change.</source><translation>Diese Werte würden sich ändern.</translation></message>
<message><source>Values that differ: %1.</source><translation>Abweichende Werte: %1.</translation></message>
<message><source>The device's side is as of %1.</source><translation>Stand der Gerätewerte: %1.</translation></message>
<message><source>Reading the device…</source><translation>Gerät wird gelesen…</translation></message>
<message><source>Save Snapshot</source><translation>Abbild speichern</translation></message>
<message><source>Snapshots (*.csv)</source><translation>Abbilder (*.csv)</translation></message>
<message><source>Saved the values of %1 of %2 registers.</source><translation>Die Werte von %1 der %2 Register wurden gespeichert.</translation></message>
<message><source>Open Snapshot</source><translation>Abbild öffnen</translation></message>
<message><source>%1 (slave %2, %3)</source><translation>%1 (Slave %2, %3)</translation></message>
<message><source>The snapshot does not name its device. Is it meant for %1?</source><translation>Das Abbild nennt sein Gerät nicht. Ist es für %1 bestimmt?</translation></message>
<message><source>The snapshot is from another device: %1. Do you want to write it to %2?</source><translation>Das Abbild stammt von einem anderen Gerät: %1. Möchten Sie es in %2 schreiben?</translation></message>
<message><source>Selected rows that cannot be written: %1.</source><translation>Ausgewählte Zeilen, die nicht geschrieben werden können: %1.</translation></message>
<message><source>Nothing would change.</source><translation>Nichts würde sich ändern.</translation></message>
<message><source>Values to write to %1: %2. Each changes from the device's column to the snapshot's.</source><translation>In %1 zu schreibende Werte: %2. Jeder ändert sich vom Wert in der Spalte des Geräts auf den in der Spalte des Abbilds.</translation></message>
<message><source>Write Them</source><translation>Werte schreiben</translation></message>
<message><source>Staged. The values go out with the next write that is not staged.</source><translation>Vorgemerkt. Die Werte werden mit dem nächsten nicht vorgemerkten Schreibvorgang gesendet.</translation></message>
<message><source>Values written: %1</source><translation>Werte geschrieben: %1</translation></message>
<message><source>Hide equal values</source><translation>Gleiche ausblenden</translation></message>
<message><source>Jobs</source><translation>Aufgaben</translation></message>
<message><source>Poll</source><translation>Pollen</translation></message>
<message><source>If you do not know the settings or the addresses, give only the host or the serial port, and press Identify. All of these only read.</source><translation>Wenn Sie die Einstellungen oder die Adressen nicht kennen, geben Sie nur den Host oder den seriellen Port an und drücken Sie „Erkennen“. Alle diese Aktionen lesen nur.</translation></message>
<message><source>Connect and Poll</source><translation>Verbinden und pollen</translation></message>
<message><source>Open Scanner</source><translation>Scanner öffnen</translation></message>
<message><source>Without a map, it serves 100 addresses of each table. The Device Library has ready-made meters and inverters.</source><translation>Ohne Registerliste werden 100 Adressen jeder Tabelle bereitgestellt. Die Gerätebibliothek enthält fertige Zähler und Wechselrichter.</translation></message>
<message><source>Monitor</source><translation>Monitor</translation></message>
<message><source>Coilbox stands between a master and its slave, passes everything on, and shows it.</source><translation>Coilbox steht zwischen einem Master und seinem Slave, leitet alles weiter und zeigt es an.</translation></message>
<message><source>Start Monitoring</source><translation>Monitor starten</translation></message>
<message><source>Listen</source><translation>Mithören</translation></message>
<message><source>Coilbox shows the traffic on a line, and never transmits.</source><translation>Coilbox zeigt den Datenverkehr auf einer Leitung und sendet nie.</translation></message>
<message><source>Start Listening</source><translation>Mithören starten</translation></message>
<message><source>Recent files</source><translation>Letzte Dateien</translation></message>
<message><source>Open a file</source><translation>Datei öffnen</translation></message>
<message><source>Open…</source><translation>Öffnen…</translation></message>
<message><source>Import a Map…</source><translation>Liste importieren…</translation></message>
<message><source>Ready-made devices</source><translation>Fertige Geräte</translation></message>
<message><source>The demo polls a simulated energy meter, and needs no hardware. The library has the registers of common devices.</source><translation>Die Demo pollt einen simulierten Energiezähler und braucht keine Hardware. Die Bibliothek enthält die Register gängiger Geräte.</translation></message>
<message><source>Start Demo</source><translation>Demo starten</translation></message>
<message><source>Preview the Map</source><translation>Listenvorschau</translation></message>
<message><source>Change the mode</source><translation>Modus wechseln</translation></message>
<message><source>Configurations that you open or save will be listed here.</source><translation>Konfigurationen, die Sie öffnen oder speichern, werden hier aufgeführt.</translation></message>
<message><source>Findings</source><translation>Befunde</translation></message>
<message><source>Response time, ms</source><translation>Antwortzeit, ms</translation></message>
<message><source>There is no traffic yet. It is counted while running, or from a capture.</source><translation>Noch gibt es keinen Datenverkehr. Er wird im Betrieb oder aus einem Mitschnitt gezählt.</translation></message>
<message><source>Nothing stands out.</source><translation>Nichts ist auffällig.</translation></message>
<message><source>%1% busy in the last ten seconds</source><translation>%1% Auslastung in den letzten zehn Sekunden</translation></message>
<message><source>%1 bytes discarded</source><translation>%1 Bytes verworfen</translation></message>
<message><source>Exceptions</source><translation>Exceptions</translation></message>
<message><source>Timeouts</source><translation>Timeouts</translation></message>
<message><source>Bad checksums</source><translation>Prüfsummenfehler</translation></message>
<message><source>Min ms</source><translation>Min. ms</translation></message>
<message><source>Mean ms</source><translation>Mittel ms</translation></message>
<message><source>99% ms</source><translation>99% ms</translation></message>
<message><source>Max ms</source><translation>Max. ms</translation></message>
<message><source>Counts and times</source><translation>Zähler und Zeiten</translation></message>
<message><source>No file registers are defined. They are what functions 20 and 21 read and write.</source><translation>Es sind keine Dateiregister definiert. Sie werden mit den Funktionen 20 und 21 gelesen und geschrieben.</translation></message>
<message><source>No registers are defined yet. Add some, or drop the vendor's register map on the window.</source><translation>Noch sind keine Register definiert. Fügen Sie welche hinzu oder ziehen Sie die Registerliste des Herstellers auf das Fenster.</translation></message>
<message><source>No registers are defined, so the slave serves four full tables of zeros. Add registers to see and set values.</source><translation>Es sind keine Register definiert, daher stellt der Slave vier volle Tabellen mit Nullen bereit. Fügen Sie Register hinzu, um Werte zu sehen und zu setzen.</translation></message>
<message><source>%1: several devices</source><translation>%1: mehrere Geräte</translation></message>
<message><source>Import Map…</source><translation>Importieren…</translation></message>
<message><source>Read</source><translation>Lesen</translation></message>
<message><source>Write</source><translation>Schreiben</translation></message>
<message><source>Read the selected registers (Ctrl+R)</source><translation>Die ausgewählten Register lesen (Strg+R)</translation></message>
<message><source>Write the values shown for the selected registers (Ctrl+Enter)</source><translation>Die angezeigten Werte der ausgewählten Register schreiben (Strg+Enter)</translation></message>
<message><source>Poll Once</source><translation>Einmal pollen</translation></message>
<message><source>Polled once.</source><translation>Einmal gepollt.</translation></message>
<message><source>Discard Staged</source><translation>Vorgemerkte verwerfen</translation></message>
<message><source>Add Computed Value</source><translation>Neuer berechneter Wert</translation></message>
<message><source>Delete File</source><translation>Datei löschen</translation></message>
<message><source>Type In Saved Values</source><translation>Gespeicherte Werte eintragen</translation></message>
<message><source>Discard Typed Values</source><translation>Eingaben verwerfen</translation></message>
<message><source>Polling has stopped. %1</source><translation>Das Polling wurde gestoppt. %1</translation></message>
<message><source>Find Out Why</source><translation>Ursache suchen</translation></message>
<message><source>Poll Despite Exceptions</source><translation>Trotz Exceptions pollen</translation></message>
<message><source>Continue polling</source><translation>Polling fortsetzen</translation></message>
<message><source>Not sent yet. Write (Ctrl+Enter) sends the selected rows; Esc takes the value back.</source><translation>Noch nicht gesendet. „Schreiben“ (Strg+Enter) sendet die ausgewählten Zeilen; Esc nimmt den Wert zurück.</translation></message>
<message><source>Read.</source><translation>Gelesen.</translation></message>
<message><source>A write goes to one device. Select the rows of one device at a time.</source><translation>Ein Schreibvorgang geht an ein einziges Gerät. Wählen Sie jeweils nur die Zeilen eines Geräts aus.</translation></message>
<message><source>Selected rows without a typed value: %1. Writing them puts back what was last read.</source><translation>Ausgewählte Zeilen ohne eingegebenen Wert: %1. Bei ihnen wird der zuletzt gelesene Wert zurückgeschrieben.</translation></message>
<message><source>Writing…</source><translation>Wird geschrieben…</translation></message>
<message><source>Read Back</source><translation>Rücklesen</translation></message>
<message><source>Delete registers</source><translation>Register löschen</translation></message>
<message><source>Registers deleted: %1. Ctrl+Z brings them back.</source><translation>Register gelöscht: %1. Strg+Z holt sie zurück.</translation></message>
<message><source>Plot the selected registers (Ctrl+T)</source><translation>Die ausgewählten Register als Kurven zeigen (Strg+T)</translation></message>
<message><source>Add to Trend</source><translation>In den Trend</translation></message>
<message><source>Add to Dashboard</source><translation>Ins Dashboard</translation></message>
<message><source>An alarm finds its register by name. Give this one a name first.</source><translation>Ein Alarm findet sein Register über den Namen. Geben Sie diesem zuerst einen Namen.</translation></message>
<message><source>Add to the trend</source><translation>Zum Trend hinzufügen</translation></message>
<message><source>Add to the dashboard</source><translation>Zum Dashboard hinzufügen</translation></message>
<message><source>Start Test</source><translation>Test starten</translation></message>
<message><source>Stop Test</source><translation>Test stoppen</translation></message>
<message><source>Save Report…</source><translation>Bericht speichern…</translation></message>
<message><source>As JUnit XML</source><translation>Als JUnit-XML</translation></message>
<message><source>Choose what to run, and press Start Test.</source><translation>Wählen Sie, was ausgeführt werden soll, und drücken Sie „Test starten“.</translation></message>
<message><source>Passed: %1. Failed: %2. Skipped: %3.</source><translation>Bestanden: %1. Fehlgeschlagen: %2. Übersprungen: %3.</translation></message>
<message><source>Expected: %1
Received: %2
%3</source><translation>Erwartet: %1
Empfangen: %2
%3</translation></message>
<message><source>If the steps' names are garbled, name the encoding above.</source><translation>Wenn die Namen der Schritte unleserlich sind, geben Sie oben die Kodierung an.</translation></message>
<message><source>Save Report</source><translation>Bericht speichern</translation></message>
<message><source>JUnit reports (*.xml)</source><translation>JUnit-Berichte (*.xml)</translation></message>
<message><source>✓ passed</source><translation>✓ bestanden</translation></message>
<message><source>✗ failed</source><translation>✗ fehlgeschlagen</translation></message>
<message><source>– skipped</source><translation>– übersprungen</translation></message>
<message><source>Step</source><translation>Schritt</translation></message>
<message><source>Expected</source><translation>Erwartet</translation></message>
<message><source>Received</source><translation>Empfangen</translation></message>
<message><source>Rule or note</source><translation>Regel oder Hinweis</translation></message>
<message><source>Results</source><translation>Ergebnisse</translation></message>
<message><source>%1 Alarm: %2</source><translation>%1 Alarm: %2</translation></message>
<message><source>%1 Write: %2</source><translation>%1 Schreiben: %2</translation></message>
<message><source>%1 (no register there, or several)</source><translation>%1 (dort kein Register oder mehrere)</translation></message>
<message><source>Plot</source><translation>Diagramm</translation></message>
<message><source>Traces</source><translation>Kurven</translation></message>
<message><source>Nothing is plotted yet. Select registers in the Register Table and press Trend, or open a recording.</source><translation>Noch wird nichts dargestellt. Wählen Sie Register in der Registertabelle aus und drücken Sie „Trend“, oder öffnen Sie eine Aufzeichnung.</translation></message>
<message><source>Go to the Register Table</source><translation>Zur Registertabelle</translation></message>
<message><source>Last %1 s</source><translation>Letzte %1 s</translation></message>
<message><source>Last 10 s</source><translation>Letzte 10 s</translation></message>
<message><source>Last minute</source><translation>Letzte Minute</translation></message>
<message><source>Last 10 min</source><translation>Letzte 10 min</translation></message>
<message><source>Last hour</source><translation>Letzte Stunde</translation></message>
<message><source>Last day</source><translation>Letzter Tag</translation></message>
<message><source>Span</source><translation>Zeitraum</translation></message>
<message><source>Change the trend's span</source><translation>Zeitraum des Trends ändern</translation></message>
<message><source>Cursors</source><translation>Cursor</translation></message>
<message><source>Measure between two times. Drag the cursors to where you want them.</source><translation>Zwischen zwei Zeitpunkten messen. Ziehen Sie die Cursor an die gewünschten Stellen.</translation></message>
<message><source>Show All</source><translation>Alles zeigen</translation></message>
<message><source>The picture as PNG, or all points of the shown traces as CSV</source><translation>Das Bild als PNG oder alle Punkte der angezeigten Kurven als CSV</translation></message>
<message><source>Remove</source><translation>Entfernen</translation></message>
<message><source>Remove traces</source><translation>Kurven entfernen</translation></message>
<message><source>Open Recording…</source><translation>Aufzeichnung öffnen…</translation></message>
<message><source>Open Recording</source><translation>Aufzeichnung öffnen</translation></message>
<message><source>Recordings (*.csv *.sqlite *.sqlite3 *.db)</source><translation>Aufzeichnungen (*.csv *.sqlite *.sqlite3 *.db)</translation></message>
<message><source>Back to Live Values</source><translation>Zurück zu Live-Werten</translation></message>
<message><source>The wheel, + and - zoom. Dragging and the arrow keys move. The keys A and B place the cursors.</source><translation>Mausrad, + und - zoomen. Ziehen und die Pfeiltasten verschieben. Die Tasten A und B setzen die Cursor.</translation></message>
<message><source>Latest</source><translation>Zuletzt</translation></message>
<message><source>Export Trend</source><translation>Trend exportieren</translation></message>
<message><source>Picture (*.png)</source><translation>Bild (*.png)</translation></message>
<message><source>Values (*.csv)</source><translation>Werte (*.csv)</translation></message>
<message><source>A whole number in one register, 0 to 65535</source><translation>Eine Ganzzahl in einem Register, 0 bis 65535</translation></message>
<message><source>0x04D2 is 1234</source><translation>0x04D2 ist 1234</translation></message>
<message><source>A signed number in one register</source><translation>Eine Zahl mit Vorzeichen in einem Register</translation></message>
<message><source>0xFFF6 is -10</source><translation>0xFFF6 ist -10</translation></message>
<message><source>A whole number in two registers, such as a counter</source><translation>Eine Ganzzahl in zwei Registern, etwa ein Zähler</translation></message>
<message><source>0x0001 0x0000 is 65536</source><translation>0x0001 0x0000 ist 65536</translation></message>
<message><source>A signed number in two registers</source><translation>Eine Zahl mit Vorzeichen in zwei Registern</translation></message>
<message><source>0xFFFF 0xFFF6 is -10</source><translation>0xFFFF 0xFFF6 ist -10</translation></message>
<message><source>A floating-point number in two registers; a REAL</source><translation>Eine Gleitkommazahl in zwei Registern; ein REAL</translation></message>
<message><source>0x4366 0x8000 is 230.5</source><translation>0x4366 0x8000 ist 230.5</translation></message>
<message><source>A coil or a discrete input</source><translation>Ein Coil oder ein Discrete Input</translation></message>
<message><source>1 is on</source><translation>1 ist „Ein“</translation></message>
<message><source>One bit of a register. Bit 0 is the lowest.</source><translation>Ein Bit eines Registers. Bit 0 ist das niedrigste.</translation></message>
<message><source>0x0008 is 1</source><translation>0x0008 ist 1</translation></message>
<message><source>Some bits of a register as one number</source><translation>Einige Bits eines Registers als eine Zahl</translation></message>
<message><source>0x1234 is 18</source><translation>0x1234 ist 18</translation></message>
<message><source>Text of so many characters, two in each register</source><translation>Text mit so vielen Zeichen, zwei je Register</translation></message>
<message><source>0x4142 is AB</source><translation>0x4142 ist AB</translation></message>
<message><source>A floating-point number in four registers</source><translation>Eine Gleitkommazahl in vier Registern</translation></message>
<message><source>0x3FF8 0 0 0 is 1.5</source><translation>0x3FF8 0 0 0 ist 1.5</translation></message>
<message><source>A whole number in four registers</source><translation>Eine Ganzzahl in vier Registern</translation></message>
<message><source>0 0 1 0 is 65536</source><translation>0 0 1 0 ist 65536</translation></message>
<message><source>A signed number in four registers</source><translation>Eine Zahl mit Vorzeichen in vier Registern</translation></message>
<message><source>Four times 0xFFFF is -1</source><translation>Viermal 0xFFFF ist -1</translation></message>
<message><source>A whole number in three registers</source><translation>Eine Ganzzahl in drei Registern</translation></message>
<message><source>0 1 0 is 65536</source><translation>0 1 0 ist 65536</translation></message>
<message><source>A signed number in three registers</source><translation>Eine Zahl mit Vorzeichen in drei Registern</translation></message>
<message><source>Three times 0xFFFF is -1</source><translation>Dreimal 0xFFFF ist -1</translation></message>
<message><source>A whole number of one byte, 0 to 255</source><translation>Eine Ganzzahl in einem Byte, 0 bis 255</translation></message>
<message><source>0x00F6 is 246</source><translation>0x00F6 ist 246</translation></message>
<message><source>A signed number of one byte</source><translation>Eine Zahl mit Vorzeichen in einem Byte</translation></message>
<message><source>A floating-point number in one register</source><translation>Eine Gleitkommazahl in einem Register</translation></message>
<message><source>0x3E00 is 1.5</source><translation>0x3E00 ist 1.5</translation></message>
<message><source>The top bit is the sign, and the rest the size</source><translation>Das oberste Bit ist das Vorzeichen, der Rest der Betrag</translation></message>
<message><source>0x800A is -10</source><translation>0x800A ist -10</translation></message>
<message><source>The same in two registers</source><translation>Dasselbe in zwei Registern</translation></message>
<message><source>0x8000 0x000A is -10</source><translation>0x8000 0x000A ist -10</translation></message>
<message><source>A power of ten in one byte, and a number in three</source><translation>Eine Zehnerpotenz in einem Byte und eine Zahl in dreien</translation></message>
<message><source>0xFF00 0x0901 is 230.5</source><translation>0xFF00 0x0901 ist 230.5</translation></message>
<message><source>Two decimal digits in one byte</source><translation>Zwei Dezimalziffern in einem Byte</translation></message>
<message><source>0x0042 is 42</source><translation>0x0042 ist 42</translation></message>
<message><source>Four decimal digits in one register</source><translation>Vier Dezimalziffern in einem Register</translation></message>
<message><source>0x1234 is 1234</source><translation>0x1234 ist 1234</translation></message>
<message><source>Eight decimal digits in two registers</source><translation>Acht Dezimalziffern in zwei Registern</translation></message>
<message><source>0x0012 0x3456 is 123456</source><translation>0x0012 0x3456 ist 123456</translation></message>
<message><source>Sixteen decimal digits in four registers</source><translation>Sechzehn Dezimalziffern in vier Registern</translation></message>
<message><source>0 0 0x0012 0x3456 is 123456</source><translation>0 0 0x0012 0x3456 ist 123456</translation></message>
<message><source>So many registers that each count to 9999</source><translation>So viele Register, die jeweils bis 9999 zählen</translation></message>
<message><source>3456, then 12 is 123456</source><translation>3456, dann 12 ist 123456</translation></message>
<message><source>A register that is on unless it is 0</source><translation>Ein Register, das als „Ein“ gilt, wenn es nicht 0 ist</translation></message>
<message><source>0x0004 is 1</source><translation>0x0004 ist 1</translation></message>
<message><source>0 0x0004 is 1</source><translation>0 0x0004 ist 1</translation></message>
<message><source>Text of so many characters, one in each register</source><translation>Text mit so vielen Zeichen, eines je Register</translation></message>
<message><source>0x0041 is A</source><translation>0x0041 ist A</translation></message>
<message><source>A date and time in six bytes; after a colon, their order</source><translation>Datum und Uhrzeit in sechs Bytes; nach einem Doppelpunkt ihre Reihenfolge</translation></message>
<message><source>timestamp:YMDhms begins with the year</source><translation>timestamp:YMDhms beginnt mit dem Jahr</translation></message>
<message><source>Seconds since 1970 in two registers</source><translation>Sekunden seit 1970 in zwei Registern</translation></message>
<message><source>0x0001 0x5180 is 1970-01-02</source><translation>0x0001 0x5180 ist 1970-01-02</translation></message>
<message><source>The same in four registers</source><translation>Dasselbe in vier Registern</translation></message>
<message><source>0 0 0x0001 0x5180 is 1970-01-02</source><translation>0 0 0x0001 0x5180 ist 1970-01-02</translation></message>
<message><source>A float32 with a register that says whether it is valid</source><translation>Ein float32 mit einem Register, das angibt, ob der Wert gültig ist</translation></message>
<message><source>Status 1 is valid</source><translation>Status 1 ist gültig</translation></message>
<message><source>none or several there</source><translation>dort keines oder mehrere</translation></message>
<message><source>no register</source><translation>kein Register</translation></message>
<message><source>Off</source><translation>Aus</translation></message>
<message><source>off scale</source><translation>außer Bereich</translation></message>
<message><source>No image is chosen</source><translation>Kein Bild gewählt</translation></message>
<message><source>Cannot read %1</source><translation>%1 ist nicht lesbar</translation></message>
<message><source>Move the item</source><translation>Element verschieben</translation></message>
<message><source>same</source><translation>gleich</translation></message>
<message><source>≠ different</source><translation>≠ abweichend</translation></message>
<message><source>cannot be compared</source><translation>nicht vergleichbar</translation></message>
<message><source>not defined</source><translation>nicht definiert</translation></message>
<message><source>Address from 1</source><translation>Adresse ab 1</translation></message>
<message><source>the register value %1</source><translation>Registerwert %1</translation></message>
<message><source>and %1 more</source><translation>und %1 weitere</translation></message>
<message><source>On every pass, polling would write to %1: %2. Until you allow it, they are only read.</source><translation>Das Polling würde bei jedem Durchlauf in %1 schreiben: %2. Bis Sie es erlauben, werden diese Register nur gelesen.</translation></message>
<message><source>Allow Writes</source><translation>Schreiben erlauben</translation></message>
<message><source>Only Read</source><translation>Nur lesen</translation></message>
<message><source>Mode</source><translation>Modus</translation></message>
<message><source>The mode. Changing it stops what is running.</source><translation>Der Modus. Ein Wechsel stoppt, was gerade läuft.</translation></message>
<message><source>Monitor, listen only</source><translation>Monitor, nur mithören</translation></message>
<message><source>Open or close the interfaces</source><translation>Die Schnittstellen öffnen oder schließen</translation></message>
<message><source>Poll all devices again and again</source><translation>Alle Geräte fortlaufend pollen</translation></message>
<message><source>Trace</source><translation>Trace</translation></message>
<message><source>Log the traffic</source><translation>Den Datenverkehr protokollieren</translation></message>
<message><source>Lock Writes</source><translation>Schreibsperre</translation></message>
<message><source>Let nothing through that could change a device</source><translation>Nichts durchlassen, was ein Gerät verändern könnte</translation></message>
<message><source>The device that the pages show</source><translation>Das Gerät, das die Seiten zeigen</translation></message>
<message><source>Faults On</source><translation>Fehlersimulation aktiv</translation></message>
<message><source>Learning</source><translation>Lernen aktiv</translation></message>
<message><source>Change mode</source><translation>Modus wechseln</translation></message>
<message><source>Active Alarms: %1</source><translation>Aktive Alarme: %1</translation></message>
<message><source>Past Alarms: %1</source><translation>Frühere Alarme: %1</translation></message>
<message><source>%1 (ID %2)</source><translation>%1 (ID %2)</translation></message>
<message><source>Writes Locked</source><translation>Schreiben gesperrt</translation></message>
<message><source>%1: closed</source><translation>%1: geschlossen</translation></message>
<message><source>closed until needed</source><translation>geschlossen bis Bedarf</translation></message>
<message><source>waiting for its call</source><translation>wartet auf Verbindung</translation></message>
<message><source>opening</source><translation>wird geöffnet</translation></message>
<message><source>listening</source><translation>empfangsbereit</translation></message>
<message><source>connected</source><translation>verbunden</translation></message>
<message><source>open</source><translation>offen</translation></message>
<message><source>failed, retrying</source><translation>Fehler, neuer Versuch</translation></message>
<message><source>trying these settings</source><translation>probiert diese Einstellungen</translation></message>
<message><source>%1 connected</source><translation>%1 verbunden</translation></message>
<message><source>Device: %1</source><translation>Gerät: %1</translation></message>
<message><source>More warnings in this file: %1.</source><translation>Weitere Warnungen in dieser Datei: %1.</translation></message>
<message><source>&amp;New</source><translation>&amp;Neu</translation></message>
<message><source>&amp;Open…</source><translation>Ö&amp;ffnen…</translation></message>
<message><source>Open &amp;Recent</source><translation>&amp;Zuletzt geöffnet</translation></message>
<message><source>&amp;Merge…</source><translation>Zusa&amp;mmenführen…</translation></message>
<message><source>&amp;Save</source><translation>&amp;Speichern</translation></message>
<message><source>Save &amp;As…</source><translation>Speichern &amp;unter…</translation></message>
<message><source>&amp;Import Registers…</source><translation>Register &amp;importieren…</translation></message>
<message><source>&amp;Export Registers…</source><translation>Register &amp;exportieren…</translation></message>
<message><source>Import File Registers…</source><translation>Dateiregister importieren…</translation></message>
<message><source>Export File Registers…</source><translation>Dateiregister exportieren…</translation></message>
<message><source>Open &amp;Capture…</source><translation>Mi&amp;tschnitt öffnen…</translation></message>
<message><source>&amp;Print…</source><translation>&amp;Drucken…</translation></message>
<message><source>Save as P&amp;DF…</source><translation>Als &amp;PDF speichern…</translation></message>
<message><source>Configurations (*.xml *.XML)</source><translation>Konfigurationen (*.xml *.XML)</translation></message>
<message><source>Register maps (*.csv *.CSV *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.yaml *.yml *.mbmap *.json *.mbc)</source><translation>Registerlisten (*.csv *.CSV *.tsv *.txt *.xlsx *.xlsm *.xls *.ods *.yaml *.yml *.mbmap *.json *.mbc)</translation></message>
<message><source>Captures and logs (*.pcap *.pcapng *.cap *.log *.txt)</source><translation>Mitschnitte und Protokolle (*.pcap *.pcapng *.cap *.log *.txt)</translation></message>
<message><source>PDF (*.pdf)</source><translation>PDF (*.pdf)</translation></message>
<message><source>Register lists (*.csv)</source><translation>Registerlisten (*.csv)</translation></message>
<message><source>Excel workbooks (*.xlsx)</source><translation>Excel-Arbeitsmappen (*.xlsx)</translation></message>
<message><source>Unsaved Changes</source><translation>Ungespeicherte Änderungen</translation></message>
<message><source>Save the changes to this configuration?</source><translation>Die Änderungen an dieser Konfiguration speichern?</translation></message>
<message><source>Discard the changes that were not applied?</source><translation>Die nicht übernommenen Änderungen verwerfen?</translation></message>
<message><source>Changes on these pages are not applied and would be lost: %1.</source><translation>Änderungen auf diesen Seiten sind nicht übernommen und gingen verloren: %1.</translation></message>
<message><source>Staged values that have not been sent and would be lost: %1.</source><translation>Vorgemerkte Werte, die nicht gesendet wurden und verloren gingen: %1.</translation></message>
<message><source>Open Configuration</source><translation>Konfiguration öffnen</translation></message>
<message><source>Opened %1</source><translation>%1 geöffnet</translation></message>
<message><source>Merge Configuration</source><translation>Konfiguration zusammenführen</translation></message>
<message><source>Merge</source><translation>Zusammenführen</translation></message>
<message><source>Merged %1</source><translation>%1 zusammengeführt</translation></message>
<message><source>Save Configuration</source><translation>Konfiguration speichern</translation></message>
<message><source>Saved %1, without the unapplied changes on: %2</source><translation>%1 gespeichert, ohne die nicht übernommenen Änderungen auf: %2</translation></message>
<message><source>Import Registers</source><translation>Register importieren</translation></message>
<message><source>Open Capture</source><translation>Mitschnitt öffnen</translation></message>
<message><source>Export Registers</source><translation>Register exportieren</translation></message>
<message><source>Exported to %1.</source><translation>Exportiert nach %1.</translation></message>
<message><source>Registers with a value: %1 of %2.</source><translation>Register mit Wert: %1 von %2.</translation></message>
<message><source>Values that are old, from the last successful read: %1.</source><translation>Alte Werte, vom letzten erfolgreichen Lesen: %1.</translation></message>
<message><source>Values from the configuration, not from the device: %1.</source><translation>Werte aus der Konfiguration, nicht vom Gerät: %1.</translation></message>
<message><source>Go to a register table or a quick view to print it.</source><translation>Wechseln Sie zu einer Registertabelle oder Schnellansicht, um sie zu drucken.</translation></message>
<message><source>Printed.</source><translation>Gedruckt.</translation></message>
<message><source>Save as PDF</source><translation>Als PDF speichern</translation></message>
<message><source>Page in %1</source><translation>Seite in %1</translation></message>
<message><source>Setting on %1</source><translation>Einstellung unter %1</translation></message>
<message><source>Menu %1</source><translation>Menü %1</translation></message>
<message><source>Register of %1, %2</source><translation>Register von %1, %2</translation></message>
<message><source>What it is</source><translation>Was es ist</translation></message>
<message><source>Find a page, a setting, a command or a register</source><translation>Seite, Einstellung, Befehl oder Register suchen</translation></message>
<message><source>What was found</source><translation>Suchergebnisse</translation></message>
<message><source>More</source><translation>Mehr</translation></message>
<message><source>Show the settings that are rarely needed</source><translation>Selten benötigte Einstellungen zeigen</translation></message>
<message><source>Apply</source><translation>Übernehmen</translation></message>
<message><source>That setting does not apply in this mode, or with the other settings here.</source><translation>Diese Einstellung gilt nicht in diesem Modus oder nicht mit den anderen Einstellungen hier.</translation></message>
<message><source>Unapplied changes wait for: %1</source><translation>Nicht übernommene Änderungen bei: %1</translation></message>
<message><source>Coilbox Help</source><translation>Coilbox-Hilfe</translation></message>
<message><source>Search the help (Ctrl+F)</source><translation>Hilfe durchsuchen (Strg+F)</translation></message>
<message><source>part of the register above</source><translation>Teil des Registers darüber</translation></message>
<message><source>a title or comment</source><translation>Titel oder Kommentar</translation></message>
<message><source>words %1</source><translation>Wörter %1</translation></message>
<message><source>scale in %1</source><translation>Skalierung in %1</translation></message>
<message><source>%1 times</source><translation>%1-mal</translation></message>
<message><source>Row</source><translation>Zeile</translation></message>
<message><source>Becomes</source><translation>Wird zu</translation></message>
<message><source>Column %1</source><translation>Spalte %1</translation></message>
<message><source>Confirm</source><translation>Bestätigen</translation></message>
<message><source>Order</source><translation>Reihenfolge</translation></message>
<message><source>Coils</source><translation>Coils</translation></message>
<message><source>Discrete inputs</source><translation>Discrete Inputs</translation></message>
<message><source>Input registers</source><translation>Input-Register</translation></message>
<message><source>Holding registers</source><translation>Holding-Register</translation></message>
<message><source>Message (from 0)</source><translation>Protokoll (ab 0)</translation></message>
<message><source>One-based (from 1)</source><translation>1-basiert (ab 1)</translation></message>
<message><source>Modicon (40001)</source><translation>Modicon (40001)</translation></message>
<message><source>Model (mapping)</source><translation>Modell (Zuordnung)</translation></message>
<message><source>Multiplies</source><translation>Multipliziert</translation></message>
<message><source>Divides</source><translation>Dividiert</translation></message>
<message><source>Use This Answer</source><translation>Diese Antwort nutzen</translation></message>
<message><source>Values under each answer</source><translation>Werte je Antwort</translation></message>
<message><source>Back to the Rows</source><translation>Zurück zu den Zeilen</translation></message>
<message><source>Reading %1 addresses. Nothing is written.</source><translation>%1 Adressen werden gelesen. Es wird nichts geschrieben.</translation></message>
<message><source>The first answer gives the most plausible values. Compare one with the device's display.</source><translation>Die erste Antwort ergibt die plausibelsten Werte. Vergleichen Sie einen mit der Anzeige des Geräts.</translation></message>
<message><source>The values do not single out one answer. Compare them with the device's display, and select a row.</source><translation>Die Werte sprechen nicht eindeutig für eine Antwort. Vergleichen Sie sie mit der Anzeige des Geräts und wählen Sie eine Zeile aus.</translation></message>
<message><source>By reference</source><translation>Laut Referenz</translation></message>
<message><source>refused</source><translation>abgelehnt</translation></message>
<message><source>Readings as each type</source><translation>Lesarten je Typ</translation></message>
<message><source>Matches</source><translation>Treffer</translation></message>
<message><source>what the device's display shows, such as 230.4</source><translation>was das Gerät anzeigt, z. B. 230.4</translation></message>
<message><source>Find a value</source><translation>Wert suchen</translation></message>
<message><source>Find out a register's type, byte order and scale</source><translation>Typ, Bytefolge und Skalierung eines Registers ermitteln</translation></message>
<message><source>Select an input or holding register.</source><translation>Wählen Sie ein Input- oder Holding-Register aus.</translation></message>
<message><source>%1 has not been read yet.</source><translation>%1 wurde noch nicht gelesen.</translation></message>
<message><source>From %1 on, as read at %2. Click a reading to apply it.</source><translation>Ab %1, gelesen um %2. Klicken Sie auf eine Lesart, um sie zu übernehmen.</translation></message>
<message><source>From %1 on. Click a reading to apply it.</source><translation>Ab %1. Klicken Sie auf eine Lesart, um sie zu übernehmen.</translation></message>
<message><source>Nothing has been read yet. Press Poll first.</source><translation>Noch wurde nichts gelesen. Drücken Sie zuerst „Pollen“.</translation></message>
<message><source>Nothing that was read comes within 2% of that. Enter searches again.</source><translation>Kein gelesener Wert kommt dem bis auf 2% nahe. Enter sucht erneut.</translation></message>
<message><source>The likeliest comes first. Click one to apply it.</source><translation>Der wahrscheinlichste Treffer steht oben. Klicken Sie auf einen, um ihn zu übernehmen.</translation></message>
<message><source>Learn registers</source><translation>Register lernen</translation></message>
<message><source>Response to %1</source><translation>Antwort auf %1</translation></message>
<message><source>No response to %1</source><translation>Keine Antwort auf %1</translation></message>
<message><source>Request</source><translation>Anfrage</translation></message>
<message><source>Response</source><translation>Antwort</translation></message>
<message><source>Discarded</source><translation>Verworfen</translation></message>
<message><source>No response</source><translation>Keine Antwort</translation></message>
<message><source>Raw</source><translation>Roh</translation></message>
<message><source>Fatal</source><translation>Fatal</translation></message>
<message><source>Error</source><translation>Fehler</translation></message>
<message><source>Warning</source><translation>Warnung</translation></message>
<message><source>Info</source><translation>Info</translation></message>
<message><source>Message (the log is paused)</source><translation>Nachricht (Protokoll pausiert)</translation></message>
<message><source>Message (the log is filtered)</source><translation>Nachricht (Protokoll gefiltert)</translation></message>
<message><source>No.</source><translation>Nr.</translation></message>
<message><source>Time</source><translation>Zeit</translation></message>
<message><source>Peer</source><translation>Partner</translation></message>
<message><source>Message</source><translation>Nachricht</translation></message>
<message><source>Running without the unapplied changes on: %1</source><translation>Läuft ohne die nicht übernommenen Änderungen auf: %1</translation></message>
<message><source>&amp;File</source><translation>&amp;Datei</translation></message>
<message><source>E&amp;xit</source><translation>&amp;Beenden</translation></message>
<message><source>&amp;Edit</source><translation>&amp;Bearbeiten</translation></message>
<message><source>&amp;Run</source><translation>&amp;Start</translation></message>
<message><source>&amp;View</source><translation>&amp;Ansicht</translation></message>
<message><source>Find &amp;Anything…</source><translation>&amp;Alles durchsuchen…</translation></message>
<message><source>&amp;Next Page</source><translation>&amp;Nächste Seite</translation></message>
<message><source>&amp;Previous Page</source><translation>&amp;Vorherige Seite</translation></message>
<message><source>Page in Its Own &amp;Window</source><translation>Seite in eigenem &amp;Fenster</translation></message>
<message><source>&amp;File Columns</source><translation>&amp;Dateispalten</translation></message>
<message><source>&amp;Columns</source><translation>&amp;Spalten</translation></message>
<message><source>&amp;Log Under the Page</source><translation>&amp;Protokoll unter der Seite</translation></message>
<message><source>&amp;Tooltips</source><translation>&amp;Tooltips</translation></message>
<message><source>T&amp;heme</source><translation>D&amp;esign</translation></message>
<message><source>As the &amp;Desktop</source><translation>&amp;Wie der Desktop</translation></message>
<message><source>&amp;Light</source><translation>&amp;Hell</translation></message>
<message><source>D&amp;ark</source><translation>&amp;Dunkel</translation></message>
<message><source>Lan&amp;guage</source><translation>Spra&amp;che</translation></message>
<message><source>The language changes when Coilbox starts again. German and Chinese are model-translated and unreviewed.</source><translation>Die Sprache wechselt beim nächsten Start von Coilbox. Deutsch und Chinesisch wurden von einem KI-Modell übersetzt und sind ungeprüft.</translation></message>
<message><source>As the &amp;System</source><translation>Wie das &amp;System</translation></message>
<message><source>&amp;Help</source><translation>&amp;Hilfe</translation></message>
<message><source>Help for This &amp;Page</source><translation>Hilfe zu dieser &amp;Seite</translation></message>
<message><source>Help for the &amp;Error</source><translation>Hilfe zum &amp;Fehler</translation></message>
<message><source>Tooltip of This &amp;Field</source><translation>&amp;Tooltip dieses Felds</translation></message>
<message><source>&amp;About</source><translation>Ü&amp;ber</translation></message>
<message><source>About Coilbox</source><translation>Über Coilbox</translation></message>
<message><source>Coilbox %1
Modbus master, slave simulator and traffic monitor.
The source is under the MIT licence. This program links QCustomPlot, and is therefore under GPL-3.0.
Built with Qt %2.</source><translation>Coilbox %1
Modbus-Master, Slave-Simulator und Datenverkehrsmonitor.
Der Quelltext steht unter der MIT-Lizenz. Dieses Programm bindet QCustomPlot ein und steht daher unter der GPL-3.0.
Erstellt mit Qt %2.</translation></message>
<message><source>Untitled</source><translation>Unbenannt</translation></message>
<message><source>Scripts can control this window</source><translation>Skripte können dieses Fenster steuern</translation></message>
<message><source>Error Help</source><translation>Fehlerhilfe</translation></message>
<message><source>Causes and remedies (F4)</source><translation>Ursachen und Abhilfe (F4)</translation></message>
<message><source>This slave is already %1, with %2 registers. If they are from another model's map, they show wrong values.</source><translation>Dieser Slave ist bereits als %1 angelegt, mit %2 Registern. Stammen sie aus der Registerliste eines anderen Modells, zeigen sie falsche Werte.</translation></message>
<message><source>Replace Them</source><translation>Ersetzen</translation></message>
<message><source>Keep Them and Add the Rest</source><translation>Behalten und Rest ergänzen</translation></message>
<message><source>The settings have changed since, so nothing was done.</source><translation>Die Einstellungen haben sich inzwischen geändert, daher wurde nichts getan.</translation></message>
<message><source>Done: %1. Ctrl+Z takes it back.</source><translation>Erledigt: %1. Strg+Z macht das rückgängig.</translation></message>
<message><source>Further values outside their limits: %1.</source><translation>Weitere Werte außerhalb ihrer Grenzen: %1.</translation></message>
<message><source>simulated on %1</source><translation>simuliert auf %1</translation></message>
<message><source>%1: %2, slave %3</source><translation>%1: %2, Slave %3</translation></message>
<message><source>Connection: %1</source><translation>Verbindung: %1</translation></message>
<message><source>Printed: %1</source><translation>Gedruckt: %1</translation></message>
<message><source>ID</source><translation>ID</translation></message>
<message><source>Connection</source><translation>Verbindung</translation></message>
<message><source>Timeout ms</source><translation>Timeout ms</translation></message>
<message><source>Interval ms</source><translation>Intervall ms</translation></message>
<message><source>Errors</source><translation>Fehler</translation></message>
<message><source>Last ms</source><translation>Zuletzt ms</translation></message>
<message><source>Edit devices</source><translation>Geräte bearbeiten</translation></message>
<message><source>offline</source><translation>offline</translation></message>
<message><source>idle</source><translation>inaktiv</translation></message>
<message><source>refusing</source><translation>lehnt ab</translation></message>
<message><source>responding</source><translation>antwortet</translation></message>
<message><source>errors</source><translation>Fehler</translation></message>
<message><source>silent</source><translation>stumm</translation></message>
<message><source>backing off</source><translation>zurückgestellt</translation></message>
<message><source>polling stopped</source><translation>Polling gestoppt</translation></message>
<message><source>It takes about %1 ms to respond. The other devices on its line (%2) wait about %3 ms for it in each pass. Give it a longer Interval under Polling.</source><translation>Es braucht etwa %1 ms für eine Antwort. Die anderen Geräte an seiner Leitung (%2) warten in jedem Durchlauf etwa %3 ms darauf. Geben Sie ihm unter „Polling“ ein längeres Intervall.</translation></message>
<message><source>stopped</source><translation>gestoppt</translation></message>
<message><source>slow</source><translation>langsam</translation></message>
<message><source>%1 devices: %2</source><translation>%1 Geräte: %2</translation></message>
<message><source>Start Polling</source><translation>Polling starten</translation></message>
<message><source>Reset Counters</source><translation>Zähler zurücksetzen</translation></message>
<message><source>Write…</source><translation>Schreiben…</translation></message>
<message><source>The first address.</source><translation>Die erste Adresse.</translation></message>
<message><source>Change the quick view</source><translation>Schnellansicht ändern</translation></message>
<message><source>Polls: %1. Valid: %2.</source><translation>Abfragen: %1. Gültig: %2.</translation></message>
<message><source>The simulated memory. A dash is an address that the device does not have.</source><translation>Der simulierte Speicher. Ein Strich ist eine Adresse, die das Gerät nicht hat.</translation></message>
<message><source>Showing what the masters read and write.</source><translation>Angezeigt wird, was die Master lesen und schreiben.</translation></message>
<message><source>Not polling.</source><translation>Kein Polling.</translation></message>
<message><source>Wrote %1 to %2.</source><translation>%1 in %2 geschrieben.</translation></message>
<message><source>Coilbox ended with unsaved changes to %1, last made at %2.</source><translation>Coilbox wurde mit ungespeicherten Änderungen beendet (%1, zuletzt geändert: %2).</translation></message>
<message><source>a new configuration</source><translation>neue Konfiguration</translation></message>
<message><source>Recover</source><translation>Wiederherstellen</translation></message>
<message><source>Ask Next Time</source><translation>Nächstes Mal fragen</translation></message>
<message><source>Discard</source><translation>Verwerfen</translation></message>
<message><source>Register value %1 at %2</source><translation>Registerwert %1 um %2</translation></message>
<message><source>%1 not written</source><translation>%1 nicht geschrieben</translation></message>
<message><source>%1 not good</source><translation>%1 nicht gültig</translation></message>
<message><source>No group</source><translation>Keine Gruppe</translation></message>
<message><source>Address as its device counts</source><translation>Adresse in Gerätezählung</translation></message>
<message><source>Edit registers</source><translation>Register bearbeiten</translation></message>
<message><source>Registers</source><translation>Register</translation></message>
<message><source>What column %1 holds</source><translation>Inhalt von Spalte %1</translation></message>
<message><source>(not used)</source><translation>(nicht genutzt)</translation></message>
<message><source>Has an error</source><translation>Hat einen Fehler</translation></message>
<message><source>Has unapplied changes</source><translation>Hat nicht übernommene Änderungen</translation></message>
<message><source>Help</source><translation>Hilfe</translation></message>
<message><source>Help for this page (F1)</source><translation>Hilfe zu dieser Seite (F1)</translation></message>
<message><source>Put back into the main window</source><translation>Zurück ins Hauptfenster</translation></message>
<message><source>Open in a window of its own</source><translation>In eigenem Fenster öffnen</translation></message>
<message><source>Pages</source><translation>Seiten</translation></message>
<message><source>Devices and their health</source><translation>Geräte und ihr Zustand</translation></message>
<message><source>%1 more…</source><translation>%1 weitere…</translation></message>
<message><source>Stopped, because the password of %1 would now go to a slave that has not had it. Press Run or Poll to write it there.</source><translation>Gestoppt, weil das Passwort von %1 jetzt an einen Slave ginge, der es noch nicht erhalten hat. Drücken Sie „Start“ oder „Pollen“, um es dorthin zu schreiben.</translation></message>
<message><source>The slave starts with the saved values. It can serve the %1 values that were last polled instead; registers that were never read stay as they are.</source><translation>Der Slave startet mit den gespeicherten Werten. Er kann stattdessen die %1 zuletzt gepollten Werte bereitstellen; nie gelesene Register bleiben, wie sie sind.</translation></message>
<message><source>Serve the Polled Values</source><translation>Gepollte Werte bereitstellen</translation></message>
<message><source>Serve the polled values</source><translation>Gepollte Werte bereitstellen</translation></message>
<message><source>The polled values are now the saved ones. Ctrl+Z takes that back.</source><translation>Die gepollten Werte sind jetzt die gespeicherten. Strg+Z macht das rückgängig.</translation></message>
<message><source>Formulas that no longer work (%1): %2</source><translation>Formeln, die nicht mehr funktionieren (%1): %2</translation></message>
<message><source>Undo</source><translation>Rückgängig</translation></message>
<message><source>By name, table, address, type, unit or group</source><translation>Nach Name, Tabelle, Adresse, Typ, Einheit oder Gruppe</translation></message>
<message><source>Devices shown</source><translation>Angezeigte Geräte</translation></message>
<message><source>All devices</source><translation>Alle Geräte</translation></message>
<message><source>Side by side</source><translation>Nebeneinander</translation></message>
<message><source>Gather each group under a heading, which folds it when clicked</source><translation>Jede Gruppe unter einer Überschrift sammeln; ein Klick darauf klappt sie zu</translation></message>
<message><source>Devices side by side</source><translation>Geräte nebeneinander</translation></message>
<message><source>Fold All Groups</source><translation>Alle Gruppen zuklappen</translation></message>
<message><source>Unfold All Groups</source><translation>Alle Gruppen aufklappen</translation></message>
<message><source>%1 registers</source><translation>%1 Register</translation></message>
<message><source>%1 of %2 registers</source><translation>%1 von %2 Registern</translation></message>
<message><source>Groups</source><translation>Gruppen</translation></message>
<message><source>Change what polling writes</source><translation>Ändern, was das Polling schreibt</translation></message>
<message><source>a number</source><translation>eine Zahl</translation></message>
<message><source>a number from 0 up</source><translation>eine Zahl ab 0</translation></message>
<message><source>The list of alarms and the trend show it.</source><translation>Erscheint in der Alarmliste und im Trend.</translation></message>
<message><source>A rule that is off is kept, and does nothing.</source><translation>Eine ausgeschaltete Regel bleibt erhalten und bewirkt nichts.</translation></message>
<message><source>The one that is watched, and whose registers the formula names.</source><translation>Das überwachte Gerät, dessen Register die Formel nennt.</translation></message>
<message><source>What raises the alarm.</source><translation>Was den Alarm auslöst.</translation></message>
<message><source>The formula is true</source><translation>Die Formel ist wahr</translation></message>
<message><source>The value is above the limit</source><translation>Der Wert liegt über dem Grenzwert</translation></message>
<message><source>The value is below the limit</source><translation>Der Wert liegt unter dem Grenzwert</translation></message>
<message><source>A register, such as {Level}, or any formula. True means other than 0.</source><translation>Ein Register wie {Level} oder eine beliebige Formel. Wahr heißt ungleich 0.</translation></message>
<message><source>Limit</source><translation>Grenzwert</translation></message>
<message><source>A shown value.</source><translation>Ein Wert, wie er angezeigt wird.</translation></message>
<message><source>Hysteresis</source><translation>Hysterese</translation></message>
<message><source>How far the value must come back past the limit for the alarm to go.</source><translation>Wie weit der Wert hinter den Grenzwert zurückkehren muss, damit der Alarm geht.</translation></message>
<message><source>Delay</source><translation>Verzögerung</translation></message>
<message><source>How long the condition must last before the alarm comes.</source><translation>Wie lange die Bedingung anstehen muss, bevor der Alarm kommt.</translation></message>
<message><source>Timing and evidence</source><translation>Zeiten und Belege</translation></message>
<message><source>Clear delay</source><translation>Gehen-Verzögerung</translation></message>
<message><source>How long the condition must be over before the alarm goes.</source><translation>Wie lange die Bedingung vorbei sein muss, bevor der Alarm geht.</translation></message>
<message><source>Keep traffic and values</source><translation>Verkehr und Werte sichern</translation></message>
<message><source>Save the minute before the alarm and the minute after in files.</source><translation>Die Minute vor dem Alarm und die Minute danach in Dateien speichern.</translation></message>
<message><source>Custom command</source><translation>Eigener Befehl</translation></message>
<message><source>Raw data</source><translation>Rohdaten</translation></message>
<message><source>Sub-function</source><translation>Unterfunktion</translation></message>
<message><source>The diagnostic to run.</source><translation>Die auszuführende Diagnose.</translation></message>
<message><source>a group's file, address or count</source><translation>Datei, Adresse oder Anzahl einer Gruppe</translation></message>
<message><source>%1 to %2</source><translation>%1 bis %2</translation></message>
<message><source>FILE:ADDRESS:COUNT or FILE:ADDRESS=VALUES</source><translation>DATEI:ADRESSE:ANZAHL oder DATEI:ADRESSE=WERTE</translation></message>
<message><source>groups in a command</source><translation>Gruppen in einem Befehl</translation></message>
<message><source>A standard function, any function with your own data, or bytes sent as they are.</source><translation>Eine Standardfunktion, eine beliebige Funktion mit eigenen Daten oder Bytes, die unverändert gesendet werden.</translation></message>
<message><source>Needed only to save the command.</source><translation>Nur zum Speichern des Befehls nötig.</translation></message>
<message><source>What the command is for.</source><translation>Wozu der Befehl dient.</translation></message>
<message><source>Whose interface and 32/64-bit settings the command uses.</source><translation>Das Gerät, dessen Schnittstelle und 32/64-Bit-Einstellungen der Befehl nutzt.</translation></message>
<message><source>The slave to ask. On a serial line, 0 is a broadcast.</source><translation>Der anzusprechende Slave. Auf einer seriellen Leitung ist 0 ein Broadcast.</translation></message>
<message><source>The function code, in decimal.</source><translation>Der Funktionscode, dezimal.</translation></message>
<message><source>The first address, as it is sent.</source><translation>Die erste Adresse, so wie sie gesendet wird.</translation></message>
<message><source>How many values to read, whatever their size.</source><translation>Wie viele Werte gelesen werden, unabhängig von ihrer Größe.</translation></message>
<message><source>Write address</source><translation>Schreibadresse</translation></message>
<message><source>The first message address to write.</source><translation>Die erste zu schreibende Protokolladresse.</translation></message>
<message><source>The type of the values.</source><translation>Der Typ der Werte.</translation></message>
<message><source>The values to write, separated by spaces. Coils take 0 and 1.</source><translation>Die zu schreibenden Werte, durch Leerzeichen getrennt. Für Coils gelten 0 und 1.</translation></message>
<message><source>AND mask</source><translation>UND-Maske</translation></message>
<message><source>The bits to keep.</source><translation>Die Bits, die erhalten bleiben.</translation></message>
<message><source>OR mask</source><translation>ODER-Maske</translation></message>
<message><source>The new state of the bits that are not kept.</source><translation>Der neue Zustand der Bits, die nicht erhalten bleiben.</translation></message>
<message><source>Each group is a run of records in one file.</source><translation>Jede Gruppe ist eine Folge von Datensätzen in einer Datei.</translation></message>
<message><source>A category of objects, or one specific object.</source><translation>Eine Kategorie von Objekten oder ein einzelnes Objekt.</translation></message>
<message><source>Basic</source><translation>Basis</translation></message>
<message><source>Regular</source><translation>Regulär</translation></message>
<message><source>Extended</source><translation>Erweitert</translation></message>
<message><source>Specific</source><translation>Einzeln</translation></message>
<message><source>First object ID</source><translation>Erste Objekt-ID</translation></message>
<message><source>The first object to read, or the only one.</source><translation>Das erste oder einzige zu lesende Objekt.</translation></message>
<message><source>Data (hex)</source><translation>Daten (hex)</translation></message>
<message><source>Type or paste hex bytes. Diagnostics send 00 00 when this is empty.</source><translation>Geben Sie Hex-Bytes ein oder fügen Sie sie ein. Ist das Feld leer, senden Diagnosen 00 00.</translation></message>
<message><source>some text</source><translation>ein Text</translation></message>
<message><source>data bits</source><translation>Datenbits</translation></message>
<message><source>8, unless the packets are ASCII</source><translation>8, außer bei ASCII-Paketen</translation></message>
<message><source>master, unless the interface is a TCP or TLS socket</source><translation>master, außer wenn die Schnittstelle ein TCP- oder TLS-Socket ist</translation></message>
<message><source>master, for an interface with standby hosts or one that disconnects</source><translation>master, bei einer Schnittstelle, die Ersatz-Hosts hat oder die Verbindung trennt</translation></message>
<message><source>ca, cert, key, fingerprint and write-roles need the interface type tls</source><translation>ca, cert, key, fingerprint und write-roles erfordern den Schnittstellentyp tls</translation></message>
<message><source>the side that listens, and any that has a key, needs a certificate (cert)</source><translation>die Seite, die Verbindungen annimmt, und jede mit einem Schlüssel braucht ein Zertifikat (cert)</translation></message>
<message><source>write-roles is for an interface to masters that verifies them by ca or fingerprint</source><translation>write-roles gilt für eine Schnittstelle zu Mastern, die diese per ca oder fingerprint prüft</translation></message>
<message><source>a master verifies its slave, by ca or fingerprint</source><translation>ein Master prüft seinen Slave per ca oder fingerprint</translation></message>
<message><source>RTU packets</source><translation>RTU-Pakete</translation></message>
<message><source>ASCII packets</source><translation>ASCII-Pakete</translation></message>
<message><source>TCP packets</source><translation>TCP-Pakete</translation></message>
<message><source>opened by the slave</source><translation>vom Slave geöffnet</translation></message>
<message><source>opened by the slave as %1</source><translation>vom Slave als %1 geöffnet</translation></message>
<message><source>the configuration</source><translation>die Konfiguration</translation></message>
<message><source>slave IDs</source><translation>Slave-IDs</translation></message>
<message><source>numbers from 0 to 255 and ranges, such as 1-10,15</source><translation>Zahlen von 0 bis 255 und Bereiche, z. B. 1-10,15</translation></message>
<message><source>fault</source><translation>Störung</translation></message>
<message><source>faults</source><translation>Störungen</translation></message>
<message><source>fault name</source><translation>Störungsname</translation></message>
<message><source>the first address</source><translation>die erste Adresse</translation></message>
<message><source>at most the last</source><translation>höchstens die letzte</translation></message>
<message><source>device</source><translation>Gerät</translation></message>
<message><source>devices</source><translation>Geräte</translation></message>
<message><source>device name</source><translation>Gerätename</translation></message>
<message><source>command</source><translation>Befehl</translation></message>
<message><source>commands</source><translation>Befehle</translation></message>
<message><source>command name</source><translation>Befehlsname</translation></message>
<message><source>interface</source><translation>Schnittstelle</translation></message>
<message><source>interfaces</source><translation>Schnittstellen</translation></message>
<message><source>interface name</source><translation>Schnittstellenname</translation></message>
<message><source>interface to a slave</source><translation>Schnittstelle zu einem Slave</translation></message>
<message><source>interface to masters</source><translation>Schnittstelle zu Mastern</translation></message>
<message><source>alarm</source><translation>Alarm</translation></message>
<message><source>alarms</source><translation>Alarme</translation></message>
<message><source>alarm name</source><translation>Alarmname</translation></message>
<message><source>a register or a formula, such as {Level}</source><translation>ein Register oder eine Formel, z. B. {Level}</translation></message>
<message><source>quick view</source><translation>Schnellansicht</translation></message>
<message><source>quick views</source><translation>Schnellansichten</translation></message>
<message><source>quick view name</source><translation>Name der Schnellansicht</translation></message>
<message><source>traces</source><translation>Kurven</translation></message>
<message><source>dashboard items</source><translation>Dashboard-Elemente</translation></message>
<message><source>formulas</source><translation>Formeln</translation></message>
<message><source>one that no other interface on %1 has</source><translation>ein Wert, den keine andere Schnittstelle auf %1 hat</translation></message>
<message><source>The model address of the table's message address 0.</source><translation>Die Modelladresse der Protokolladresse 0 dieser Tabelle.</translation></message>
<message><source>How many message addresses the table has. 0 turns it off.</source><translation>Wie viele Protokolladressen die Tabelle hat. 0 schaltet sie aus.</translation></message>
<message><source>as in General</source><translation>wie unter Allgemein</translation></message>
<message><source>As in General</source><translation>Wie unter Allgemein</translation></message>
<message><source>What the device is called here.</source><translation>Wie das Gerät hier heißt.</translation></message>
<message><source>The slave address or unit identifier. A simulated device with ID 0 takes every request.</source><translation>Die Slave-Adresse oder Unit-ID. Ein simuliertes Gerät mit der ID 0 nimmt jede Anfrage an.</translation></message>
<message><source>Reached through</source><translation>Erreichbar über</translation></message>
<message><source>The interface to the real device.</source><translation>Die Schnittstelle zum echten Gerät.</translation></message>
<message><source>Served on</source><translation>Bereitgestellt auf</translation></message>
<message><source>The interface on which masters find this device.</source><translation>Die Schnittstelle, an der Master dieses Gerät finden.</translation></message>
<message><source>Offline</source><translation>Offline</translation></message>
<message><source>The simulated device answers nothing, as if it were switched off.</source><translation>Das simulierte Gerät antwortet nicht, als wäre es ausgeschaltet.</translation></message>
<message><source>Addresses count from 1</source><translation>Adressen zählen ab 1</translation></message>
<message><source>Type and show addresses one above the message address, as many manuals do.</source><translation>Adressen um eins höher als die Protokolladresse eingeben und anzeigen, wie in vielen Handbüchern.</translation></message>
<message><source>Response timeout</source><translation>Antwort-Timeout</translation></message>
<message><source>For this device. Empty for the general one.</source><translation>Für dieses Gerät. Leer: Der allgemeine Wert gilt.</translation></message>
<message><source>Only for this device</source><translation>Nur für dieses Gerät</translation></message>
<message><source>Read retries</source><translation>Lesewiederholungen</translation></message>
<message><source>For this device. Empty for the general number.</source><translation>Für dieses Gerät. Leer: Die allgemeine Anzahl gilt.</translation></message>
<message><source>Request delay</source><translation>Anfragepause</translation></message>
<message><source>The pause between this device's response and the next request to it. Empty for the general one.</source><translation>Die Pause zwischen der Antwort dieses Geräts und der nächsten Anfrage an das Gerät. Leer: Der allgemeine Wert gilt.</translation></message>
<message><source>Strict checking</source><translation>Strenge Prüfung</translation></message>
<message><source>For this device's messages.</source><translation>Für die Nachrichten dieses Geräts.</translation></message>
<message><source>Use write-single functions</source><translation>Einzel-Schreibfunktionen nutzen</translation></message>
<message><source>Write to this device with functions 5 and 6.</source><translation>In dieses Gerät mit den Funktionen 5 und 6 schreiben.</translation></message>
<message><source>Password</source><translation>Passwort</translation></message>
<message><source>Hex bytes to write after each connect. Empty for none. Saved as plain text.</source><translation>Hex-Bytes, die nach jedem Verbindungsaufbau geschrieben werden. Leer: keine. Wird im Klartext gespeichert.</translation></message>
<message><source>Login</source><translation>Anmeldung</translation></message>
<message><source>Password address</source><translation>Passwortadresse</translation></message>
<message><source>The message address of the password's first holding register.</source><translation>Die Protokolladresse des ersten Holding-Registers des Passworts.</translation></message>
<message><source>Password function</source><translation>Passwortfunktion</translation></message>
<message><source>A password of more than two bytes always uses function 16.</source><translation>Ein Passwort mit mehr als zwei Bytes nutzt immer Funktion 16.</translation></message>
<message><source>16 Write Multiple Registers</source><translation>16 Mehrere Register schreiben</translation></message>
<message><source>6 Write Single Register</source><translation>6 Einzelnes Register schreiben</translation></message>
<message><source>Preset</source><translation>Vorgabe</translation></message>
<message><source>A common way to number the four tables.</source><translation>Eine übliche Art, die vier Tabellen zu nummerieren.</translation></message>
<message><source>Six-digit (400001)</source><translation>Sechsstellig (400001)</translation></message>
<message><source>Five-digit (40001)</source><translation>Fünfstellig (40001)</translation></message>
<message><source>Modsak's default (overlaid, from 0)</source><translation>Modsak-Standard (überlagert, ab 0)</translation></message>
<message><source>Custom</source><translation>Eigene</translation></message>
<message><source>Tables</source><translation>Tabellen</translation></message>
<message><source>Holding registers: base</source><translation>Holding-Register: Basis</translation></message>
<message><source>Holding registers: addresses</source><translation>Holding-Register: Adressen</translation></message>
<message><source>Input registers: base</source><translation>Input-Register: Basis</translation></message>
<message><source>Input registers: addresses</source><translation>Input-Register: Adressen</translation></message>
<message><source>Coils: base</source><translation>Coils: Basis</translation></message>
<message><source>Coils: addresses</source><translation>Coils: Adressen</translation></message>
<message><source>Discrete inputs: base</source><translation>Discrete Inputs: Basis</translation></message>
<message><source>Discrete inputs: addresses</source><translation>Discrete Inputs: Adressen</translation></message>
<message><source>Swap bytes</source><translation>Bytes tauschen</translation></message>
<message><source>The first eight bits of a register are its low byte instead of its high byte.</source><translation>Die ersten acht Bits eines Registers sind sein Low-Byte statt seines High-Bytes.</translation></message>
<message><source>Bits overlaid on wider registers</source><translation>Bits, die breitere Register überlagern</translation></message>
<message><source>Reverse bits</source><translation>Bits umkehren</translation></message>
<message><source>Bits count from the most significant one of each byte.</source><translation>Die Bits zählen ab dem höchstwertigen Bit jedes Bytes.</translation></message>
<message><source>Exception status register</source><translation>Exception-Statusregister</translation></message>
<message><source>The model address that function 7 reads. Empty for none.</source><translation>Die Modelladresse, die Funktion 7 liest. Leer: keine.</translation></message>
<message><source>Special registers</source><translation>Sonderregister</translation></message>
<message><source>Diagnostic register</source><translation>Diagnoseregister</translation></message>
<message><source>The model address that function 8, sub-function 2 reads. Empty for none.</source><translation>Die Modelladresse, die Funktion 8, Unterfunktion 2 liest. Leer: keine.</translation></message>
<message><source>A common way to transfer wide values.</source><translation>Eine übliche Art, breite Werte zu übertragen.</translation></message>
<message><source>Standard (high word first)</source><translation>Standard (High-Wort zuerst)</translation></message>
<message><source>Modicon (low word first)</source><translation>Modicon (Low-Wort zuerst)</translation></message>
<message><source>Enron / Daniel</source><translation>Enron / Daniel</translation></message>
<message><source>Wide values</source><translation>Breite Werte</translation></message>
<message><source>Register size</source><translation>Registergröße</translation></message>
<message><source>What one address holds: a word, a byte, or one value of any size.</source><translation>Was eine Adresse enthält: ein Wort, ein Byte oder einen Wert beliebiger Größe.</translation></message>
<message><source>Standard</source><translation>Standard</translation></message>
<message><source>Byte mode</source><translation>Byte-Modus</translation></message>
<message><source>Variable, big-endian</source><translation>Variabel, Big-Endian</translation></message>
<message><source>Variable, little-endian</source><translation>Variabel, Little-Endian</translation></message>
<message><source>Little endian</source><translation>Little-Endian</translation></message>
<message><source>The least significant 16-bit word travels first.</source><translation>Das niederwertigste 16-Bit-Wort wird zuerst übertragen.</translation></message>
<message><source>Word registers</source><translation>Wortregister</translation></message>
<message><source>A 32-bit value takes two addresses and a 64-bit value four. Off, each takes one.</source><translation>Ein 32-Bit-Wert belegt zwei Adressen, ein 64-Bit-Wert vier. Aus: Jeder belegt eine.</translation></message>
<message><source>Word count</source><translation>Wortzählung</translation></message>
<message><source>Requests count 16-bit words. Off, they count values.</source><translation>Anfragen zählen 16-Bit-Wörter. Aus: Sie zählen Werte.</translation></message>
<message><source>Whole values only</source><translation>Nur vollständige Werte</translation></message>
<message><source>The simulated device refuses to transfer part of a wide value.</source><translation>Das simulierte Gerät lehnt es ab, nur einen Teil eines breiten Werts zu übertragen.</translation></message>
<message><source>Start a pass this often. 0 uses the pass delay instead.</source><translation>In diesem Abstand beginnt ein Durchlauf. Bei 0 gilt stattdessen die Durchlaufpause.</translation></message>
<message><source>Pace</source><translation>Takt</translation></message>
<message><source>Pass delay</source><translation>Durchlaufpause</translation></message>
<message><source>The pause between the end of one pass and the start of the next.</source><translation>Die Pause zwischen dem Ende eines Durchlaufs und dem Beginn des nächsten.</translation></message>
<message><source>Stale after</source><translation>Veraltet nach</translation></message>
<message><source>A value turns stale when its next reading is overdue by this long. 0 for never.</source><translation>Ein Wert gilt als veraltet, wenn sein nächstes Lesen so lange überfällig ist. 0: nie.</translation></message>
<message><source>Continue polling after an exception</source><translation>Nach einer Exception weiter pollen</translation></message>
<message><source>Off, an exception response stops the polling of this device.</source><translation>Aus: Eine Exception-Antwort stoppt das Polling dieses Geräts.</translation></message>
<message><source>Read after write</source><translation>Nach Schreiben lesen</translation></message>
<message><source>Read written registers back at once, to show what the device made of them.</source><translation>Geschriebene Register sofort zurücklesen, um zu zeigen, was das Gerät daraus gemacht hat.</translation></message>
<message><source>Single values</source><translation>Einzelwerte</translation></message>
<message><source>One value a request, instead of as many as fit.</source><translation>Ein Wert je Anfrage statt so vieler, wie hineinpassen.</translation></message>
<message><source>Grouping</source><translation>Gruppierung</translation></message>
<message><source>Max registers</source><translation>Max. Register</translation></message>
<message><source>The largest count in one register request. 0 leaves it to the protocol's limits.</source><translation>Die größte Anzahl in einer Registeranfrage. Bei 0 gelten die Grenzen des Modbus-Protokolls.</translation></message>
<message><source>Read across gaps of</source><translation>Lücken mitlesen bis</translation></message>
<message><source>Undefined addresses that a read may cross to save a request. Some devices refuse them.</source><translation>Undefinierte Adressen, die mitgelesen werden dürfen, um eine Anfrage zu sparen. Manche Geräte lehnen sie ab.</translation></message>
<message><source>addresses</source><translation>Adressen</translation></message>
<message><source>Dummy request mode</source><translation>Dummy-Anfragemodus</translation></message>
<message><source>One request a table, from address 0, counting values of whatever size.</source><translation>Eine Anfrage je Tabelle, ab Adresse 0; gezählt werden Werte, gleich welcher Größe.</translation></message>
<message><source>a register</source><translation>ein Register</translation></message>
<message><source>a device, a table and a message address, as in Meter: input 0</source><translation>ein Gerät, eine Tabelle und eine Protokolladresse, etwa Zähler: input 0</translation></message>
<message><source>the address</source><translation>die Adresse</translation></message>
<message><source>A further trace.</source><translation>Eine weitere Kurve.</translation></message>
<message><source>Show the quick views beside each other instead of as tabs.</source><translation>Schnellansichten nebeneinander statt als Tabs anzeigen.</translation></message>
<message><source>How far back a live trend shows.</source><translation>Wie weit ein Live-Trend zurückreicht.</translation></message>
<message><source>What the view's tab says.</source><translation>Die Beschriftung des Tabs der Ansicht.</translation></message>
<message><source>Through</source><translation>Über</translation></message>
<message><source>The device whose interface is used.</source><translation>Das Gerät, dessen Schnittstelle verwendet wird.</translation></message>
<message><source>The slave ID.</source><translation>Die Slave-ID.</translation></message>
<message><source>What is read.</source><translation>Was gelesen wird.</translation></message>
<message><source>The first one. In a file, the message address.</source><translation>Die erste Adresse. In einer Datei steht die Protokolladresse.</translation></message>
<message><source>Length</source><translation>Länge</translation></message>
<message><source>How many addresses.</source><translation>Die Anzahl der Adressen.</translation></message>
<message><source>Every</source><translation>Intervall</translation></message>
<message><source>The time from one reading to the next.</source><translation>Die Zeit von einem Lesen zum nächsten.</translation></message>
<message><source>Show as</source><translation>Anzeigen als</translation></message>
<message><source>How registers are shown and typed.</source><translation>Wie Register angezeigt und eingegeben werden.</translation></message>
<message><source>Unsigned</source><translation>Ohne Vorz.</translation></message>
<message><source>Signed</source><translation>Mit Vorz.</translation></message>
<message><source>Binary</source><translation>Binär</translation></message>
<message><source>Unsigned 32</source><translation>Ohne Vorz. 32</translation></message>
<message><source>Signed 32</source><translation>Mit Vorz. 32</translation></message>
<message><source>Float</source><translation>Float</translation></message>
<message><source>Double</source><translation>Double</translation></message>
<message><source>The order of a value's bytes, A being the most significant.</source><translation>Die Reihenfolge der Bytes eines Werts; A ist das höchstwertige.</translation></message>
<message><source>How addresses are shown and typed.</source><translation>Wie Adressen angezeigt und eingegeben werden.</translation></message>
<message><source>One-based</source><translation>Ab 1</translation></message>
<message><source>Modicon</source><translation>Modicon</translation></message>
<message><source>Its device, table and message address, and for a bit field its mask: Meter: input 0.</source><translation>Gerät, Tabelle und Protokolladresse, bei einem Bitfeld auch die Maske: Zähler: input 0.</translation></message>
<message><source>What the item is.</source><translation>Die Art des Elements.</translation></message>
<message><source>Lamp</source><translation>Lampe</translation></message>
<message><source>Switch</source><translation>Schalter</translation></message>
<message><source>Bar</source><translation>Balken</translation></message>
<message><source>Dial</source><translation>Zeiger</translation></message>
<message><source>Rectangle</source><translation>Rechteck</translation></message>
<message><source>Ellipse</source><translation>Ellipse</translation></message>
<message><source>Image</source><translation>Bild</translation></message>
<message><source>Item</source><translation>Element</translation></message>
<message><source>What the item shows.</source><translation>Was das Element anzeigt.</translation></message>
<message><source>Second</source><translation>Zweite</translation></message>
<message><source>Third</source><translation>Dritte</translation></message>
<message><source>Fourth</source><translation>Vierte</translation></message>
<message><source>Fifth</source><translation>Fünfte</translation></message>
<message><source>For an item with a register, empty gives the register's name.</source><translation>Bleibt dies leer, zeigt ein Element mit Register dessen Namen.</translation></message>
<message><source>From</source><translation>Von</translation></message>
<message><source>The shown value at the start of the scale.</source><translation>Der Anzeigewert am Anfang der Skala.</translation></message>
<message><source>To</source><translation>Bis</translation></message>
<message><source>The shown value at the end of the scale.</source><translation>Der Anzeigewert am Ende der Skala.</translation></message>
<message><source>Colour</source><translation>Farbe</translation></message>
<message><source>Of the lamp, the bar, the arc or the shape.</source><translation>Für die Lampe, den Balken, den Bogen oder die Form.</translation></message>
<message><source>Blue</source><translation>Blau</translation></message>
<message><source>Orange</source><translation>Orange</translation></message>
<message><source>Green</source><translation>Grün</translation></message>
<message><source>Pink</source><translation>Rosa</translation></message>
<message><source>Violet</source><translation>Violett</translation></message>
<message><source>Red</source><translation>Rot</translation></message>
<message><source>Grey</source><translation>Grau</translation></message>
<message><source>A double-click lets a new value be typed and written.</source><translation>Per Doppelklick lässt sich ein neuer Wert eingeben und schreiben.</translation></message>
<message><source>A PNG, JPEG or SVG file. A relative path starts at the configuration's folder.</source><translation>Eine PNG-, JPEG- oder SVG-Datei. Ein relativer Pfad beginnt im Ordner der Konfiguration.</translation></message>
<message><source>Left</source><translation>Links</translation></message>
<message><source>From the dashboard's left edge.</source><translation>Vom linken Rand des Dashboards.</translation></message>
<message><source>Place</source><translation>Position</translation></message>
<message><source>Top</source><translation>Oben</translation></message>
<message><source>From the dashboard's top edge.</source><translation>Vom oberen Rand des Dashboards.</translation></message>
<message><source>Width</source><translation>Breite</translation></message>
<message><source>A bar that is taller than wide stands upright.</source><translation>Ein Balken, der höher als breit ist, steht senkrecht.</translation></message>
<message><source>Height</source><translation>Höhe</translation></message>
<message><source>Text grows with it.</source><translation>Der Text wächst mit.</translation></message>
<message><source>TCP socket</source><translation>TCP-Socket</translation></message>
<message><source>UDP socket</source><translation>UDP-Socket</translation></message>
<message><source>Serial</source><translation>Seriell</translation></message>
<message><source>Serial server (RFC 2217)</source><translation>Serieller Server (RFC 2217)</translation></message>
<message><source>TLS socket (Modbus/TCP Security)</source><translation>TLS-Socket (Modbus/TCP Security)</translation></message>
<message><source>it must start with tcp://, tls://, udp://, serial: or rfc2217://</source><translation>am Anfang muss tcp://, tls://, udp://, serial: oder rfc2217:// stehen</translation></message>
<message><source>the port's name is missing</source><translation>der Name des Ports fehlt</translation></message>
<message><source>expected //HOST or //HOST:PORT, with a port up to 65535 and an IPv6 address in brackets</source><translation>erwartet wird //HOST oder //HOST:PORT, mit einem Port bis 65535 und einer IPv6-Adresse in eckigen Klammern</translation></message>
<message><source>RFC 2217 has no standard port, so it needs one</source><translation>RFC 2217 hat keinen Standardport, daher muss einer angegeben werden</translation></message>
<message><source>master, since a listener connects to its tap</source><translation>master, da ein Mithörer die Verbindung zu seinem Abgriff aufbaut</translation></message>
<message><source>a listener's interface</source><translation>die Schnittstelle eines Mithörers</translation></message>
<message><source>a serial port, TCP or RFC 2217</source><translation>ein serieller Port, TCP oder RFC 2217</translation></message>
<message><source>delay of %1 ms</source><translation>Verzögerung um %1 ms</translation></message>
<message><source>exception %1</source><translation>Exception %1</translation></message>
<message><source>bad checksum</source><translation>falsche Prüfsumme</translation></message>
<message><source>response cut short</source><translation>Antwort abgeschnitten</translation></message>
<message><source>response split by %1 ms</source><translation>Antwort mit %1 ms Pause geteilt</translation></message>
<message><source>wrong slave ID</source><translation>falsche Slave-ID</translation></message>
<message><source>wrong transaction id</source><translation>falsche Transaktions-ID</translation></message>
<message><source>connection dropped</source><translation>Verbindung getrennt</translation></message>
<message><source>The log marks each fault with it.</source><translation>Das Protokoll kennzeichnet jede Störung damit.</translation></message>
<message><source>Empty for all.</source><translation>Leer für alle.</translation></message>
<message><source>Its code. Empty for all.</source><translation>Der Funktionscode. Leer für alle.</translation></message>
<message><source>First message address</source><translation>Erste Protokolladresse</translation></message>
<message><source>The request must touch the range. Empty for no limit.</source><translation>Die Anfrage muss den Bereich berühren. Leer für unbegrenzt.</translation></message>
<message><source>no limit</source><translation>unbegrenzt</translation></message>
<message><source>Last message address</source><translation>Letzte Protokolladresse</translation></message>
<message><source>With silence, an exception or a dropped connection, the request is not carried out.</source><translation>Bei Schweigen, einer Exception oder getrennter Verbindung wird die Anfrage nicht ausgeführt.</translation></message>
<message><source>Stay silent</source><translation>Nicht antworten</translation></message>
<message><source>Delay the response</source><translation>Antwort verzögern</translation></message>
<message><source>Answer with an exception</source><translation>Mit Exception antworten</translation></message>
<message><source>Damage the checksum</source><translation>Prüfsumme verfälschen</translation></message>
<message><source>Cut the response short</source><translation>Antwort abschneiden</translation></message>
<message><source>Split the response in two</source><translation>Antwort zweiteilen</translation></message>
<message><source>Give a wrong slave ID</source><translation>Falsche Slave-ID senden</translation></message>
<message><source>Give a wrong transaction id</source><translation>Falsche Transaktions-ID senden</translation></message>
<message><source>Drop the connection</source><translation>Verbindung trennen</translation></message>
<message><source>What happens</source><translation>Wirkung</translation></message>
<message><source>Before the response, or between its two parts.</source><translation>Vor der Antwort oder zwischen ihren beiden Teilen.</translation></message>
<message><source>Exception code</source><translation>Exception-Code</translation></message>
<message><source>4 is a device failure, 6 a busy device.</source><translation>4 ist ein Gerätefehler, 6 ein beschäftigtes Gerät.</translation></message>
<message><source>With 3, the third, sixth and so on of the requests picked.</source><translation>Bei 3 die dritte, sechste usw. der ausgewählten Anfragen.</translation></message>
<message><source>Chance</source><translation>Chance</translation></message>
<message><source>Drawn from the seed, so that a run can be repeated.</source><translation>Wird aus dem Seed gezogen, damit sich ein Lauf wiederholen lässt.</translation></message>
<message><source>Which of the requests picked get the fault.</source><translation>Welche der ausgewählten Anfragen gestört werden.</translation></message>
<message><source>Always</source><translation>Immer</translation></message>
<message><source>Every Nth time</source><translation>Jedes n-te Mal</translation></message>
<message><source>By chance</source><translation>Zufällig</translation></message>
<message><source>bytes in a formula</source><translation>Bytes in einer Formel</translation></message>
<message><source>None</source><translation>Keine</translation></message>
<message><source>Warn</source><translation>Warnung</translation></message>
<message><source>A master asks, a slave answers, a monitor relays between the two and watches.</source><translation>Ein Master fragt, ein Slave antwortet, ein Monitor leitet zwischen beiden weiter und beobachtet.</translation></message>
<message><source>Role and timing</source><translation>Rolle und Zeiten</translation></message>
<message><source>The monitor</source><translation>Der Monitor</translation></message>
<message><source>Either sits between the masters and the slave, or is wired beside their line and never transmits.</source><translation>Sitzt entweder zwischen den Mastern und dem Slave oder ist parallel an ihre Leitung angeschlossen und sendet nie.</translation></message>
<message><source>Relays</source><translation>Leitet weiter</translation></message>
<message><source>Only listens</source><translation>Hört nur mit</translation></message>
<message><source>Mirror</source><translation>Spiegel</translation></message>
<message><source>Serve the values that are heard, read-only, on the interface to masters.</source><translation>Die mitgehörten Werte an der Schnittstelle zu den Mastern nur zum Lesen bereitstellen.</translation></message>
<message><source>Mirror stale time</source><translation>Spiegel veraltet nach</translation></message>
<message><source>A value that has not been heard for this long is answered with exception 11.</source><translation>Wurde ein Wert so lange nicht gehört, wird mit Exception 11 geantwortet.</translation></message>
<message><source>How long to wait for a response, beyond the time the bytes take on a serial line.</source><translation>Wie lange auf eine Antwort gewartet wird, zusätzlich zur Übertragungszeit der Bytes auf einer seriellen Leitung.</translation></message>
<message><source>How often a read without a valid response is repeated.</source><translation>Wie oft eine Leseanfrage ohne gültige Antwort wiederholt wird.</translation></message>
<message><source>Write retries</source><translation>Schreibwiederholungen</translation></message>
<message><source>How often an unconfirmed write is repeated. The device may then carry it out twice.</source><translation>Wie oft eine unbestätigte Schreibanfrage wiederholt wird. Das Gerät führt sie dann möglicherweise doppelt aus.</translation></message>
<message><source>A pause between a response and the next request.</source><translation>Eine Pause zwischen einer Antwort und der nächsten Anfrage.</translation></message>
<message><source>Response delay</source><translation>Antwortpause</translation></message>
<message><source>A pause before each response, for masters that are slow to turn the line around.</source><translation>Eine Pause vor jeder Antwort, für Master, die nur langsam auf Empfang umschalten.</translation></message>
<message><source>Seed</source><translation>Seed</translation></message>
<message><source>Random values and faults by chance are the same in each run with the same seed.</source><translation>Zufallswerte und zufällige Störungen sind bei gleichem Seed in jedem Lauf gleich.</translation></message>
<message><source>Max PDU size</source><translation>Max. PDU-Größe</translation></message>
<message><source>The largest function code plus data that is sent or accepted. The standard's is 253.</source><translation>Die Höchstgröße von Funktionscode plus Daten, die gesendet oder angenommen wird. Laut Standard 253.</translation></message>
<message><source>bytes</source><translation>Bytes</translation></message>
<message><source>Protocol</source><translation>Modbus-Protokoll</translation></message>
<message><source>Check count limits</source><translation>Höchstanzahl prüfen</translation></message>
<message><source>Keep to the standard's counts, such as 125 registers or 2000 coils a read.</source><translation>Die Anzahlen des Standards einhalten, etwa 125 Register oder 2000 Coils je Leseanfrage.</translation></message>
<message><source>Refuse messages that break the standard, even where their meaning is clear.</source><translation>Nachrichten ablehnen, die gegen den Standard verstoßen, auch wenn ihre Bedeutung klar ist.</translation></message>
<message><source>Allow long messages</source><translation>Lange Nachrichten zulassen</translation></message>
<message><source>Ignore byte counts, so that a message can carry more than 255 data bytes.</source><translation>Die Byteanzahl ignorieren, damit eine Nachricht mehr als 255 Datenbytes enthalten kann.</translation></message>
<message><source>Write with functions 5 and 6 instead of 15 and 16.</source><translation>Mit den Funktionen 5 und 6 statt 15 und 16 schreiben.</translation></message>
<message><source>Window level</source><translation>Stufe im Fenster</translation></message>
<message><source>The Log page takes entries of this level and the more serious ones.</source><translation>Die Seite Protokoll nimmt Einträge dieser Stufe und schwerwiegendere auf.</translation></message>
<message><source>Logging</source><translation>Protokollierung</translation></message>
<message><source>File level</source><translation>Stufe in Datei</translation></message>
<message><source>The log file takes entries of this level and the more serious ones.</source><translation>Die Protokolldatei nimmt Einträge dieser Stufe und schwerwiegendere auf.</translation></message>
<message><source>File name</source><translation>Dateiname</translation></message>
<message><source>The log file. New entries are appended.</source><translation>Die Protokolldatei. Neue Einträge werden angehängt.</translation></message>
<message><source>Maximum file size</source><translation>Max. Dateigröße</translation></message>
<message><source>A larger file is renamed to .bak and a new one begun. 0 for no limit.</source><translation>Eine größere Datei wird in .bak umbenannt und eine neue begonnen. 0 für unbegrenzt.</translation></message>
<message><source>Trace raw data</source><translation>Trace: Rohdaten</translation></message>
<message><source>Log all bytes as they are sent and received.</source><translation>Alle Bytes so protokollieren, wie sie gesendet und empfangen werden.</translation></message>
<message><source>Tracing</source><translation>Trace</translation></message>
<message><source>Trace messages</source><translation>Trace: Nachrichten</translation></message>
<message><source>Log each request and response, decoded.</source><translation>Jede Anfrage und Antwort dekodiert protokollieren.</translation></message>
<message><source>Trace values read</source><translation>Trace: gelesene Werte</translation></message>
<message><source>Log the value of each defined register that is read.</source><translation>Den Wert jedes definierten Registers protokollieren, das gelesen wird.</translation></message>
<message><source>Trace values written</source><translation>Trace: geschriebene Werte</translation></message>
<message><source>Log the value of each defined register that is written.</source><translation>Den Wert jedes definierten Registers protokollieren, das geschrieben wird.</translation></message>
<message><source>Folder</source><translation>Ordner</translation></message>
<message><source>Where alarms keep traffic and values. A relative path starts at the configuration's folder.</source><translation>Wo Alarme Datenverkehr und Werte ablegen. Ein relativer Pfad beginnt im Ordner der Konfiguration.</translation></message>
<message><source>Evidence of alarms</source><translation>Belege zu Alarmen</translation></message>
<message><source>Maximum size</source><translation>Max. Größe</translation></message>
<message><source>The files of the oldest alarms are deleted to stay within it.</source><translation>Um sie einzuhalten, werden die Dateien der ältesten Alarme gelöscht.</translation></message>
<message><source>Host</source><translation>Host</translation></message>
<message><source>The name or address to connect to; or, to listen, an address of this computer, empty for all networks.</source><translation>Name oder Adresse des Verbindungsziels; zum Annehmen von Verbindungen eine Adresse dieses Computers, leer für alle Netzwerke.</translation></message>
<message><source>a name or an IP address</source><translation>ein Name oder eine IP-Adresse</translation></message>
<message><source>Standby hosts</source><translation>Ersatzhosts</translation></message>
<message><source>Hosts to try in turn when the first fails, as host or host:port, separated by commas.</source><translation>Hosts, die der Reihe nach versucht werden, wenn der erste ausfällt, als Host oder Host:Port, durch Kommas getrennt.</translation></message>
<message><source>standby hosts</source><translation>Ersatzhosts</translation></message>
<message><source>host or host:port</source><translation>Host oder Host:Port</translation></message>
<message><source>bytes in %1</source><translation>Bytes in %1</translation></message>
<message><source>Slave IDs to pass on</source><translation>Slave-IDs weiterleiten</translation></message>
<message><source>The monitor leaves requests for other slaves alone, as in 1-3,7. Empty passes all on.</source><translation>Etwa 1-3,7. Anfragen an andere Slaves übergeht der Monitor. Leer leitet alle weiter.</translation></message>
<message><source>Devices refer to the interface by this name.</source><translation>Geräte verweisen mit diesem Namen auf die Schnittstelle.</translation></message>
<message><source>Interface type</source><translation>Schnittstellentyp</translation></message>
<message><source>What carries the bytes.</source><translation>Worüber die Bytes übertragen werden.</translation></message>
<message><source>Packet type</source><translation>Pakettyp</translation></message>
<message><source>Usually TCP on a socket and RTU on a serial line. Serial servers often pass RTU over TCP.</source><translation>Meist TCP auf einem Socket und RTU auf einer seriellen Leitung. Serielle Server übertragen oft RTU über TCP.</translation></message>
<message><source>Connection opened by</source><translation>Verbindung öffnet</translation></message>
<message><source>A cellular modem connects to its master. The master's side then listens on Host and Port.</source><translation>Ein Mobilfunkmodem verbindet sich mit seinem Master. Die Master-Seite wartet dann an Host und Port auf Verbindungen.</translation></message>
<message><source>The master</source><translation>Der Master</translation></message>
<message><source>The slave</source><translation>Der Slave</translation></message>
<message><source>Port</source><translation>Port</translation></message>
<message><source>The standard port is 502, and 802 for TLS. Listening below 1024 needs special rights.</source><translation>Der Standardport ist 502, für TLS 802. Das Lauschen auf Ports unter 1024 erfordert besondere Rechte.</translation></message>
<message><source>Serial port</source><translation>Serieller Port</translation></message>
<message><source>Choose a port or type its name.</source><translation>Wählen Sie einen Port oder geben Sie seinen Namen ein.</translation></message>
<message><source>Speed</source><translation>Baudrate</translation></message>
<message><source>Any speed that the adapter supports.</source><translation>Jede Baudrate, die der Adapter unterstützt.</translation></message>
<message><source>Parity</source><translation>Parität</translation></message>
<message><source>The standard's default is even; many devices use none.</source><translation>Der Standard gibt gerade Parität vor; viele Geräte verwenden keine.</translation></message>
<message><source>Even</source><translation>Gerade</translation></message>
<message><source>Odd</source><translation>Ungerade</translation></message>
<message><source>Data bits</source><translation>Datenbits</translation></message>
<message><source>8 for RTU; ASCII devices often use 7.</source><translation>8 für RTU; ASCII-Geräte verwenden oft 7.</translation></message>
<message><source>Stop bits</source><translation>Stoppbits</translation></message>
<message><source>Usually 1; the standard asks for 2 without parity.</source><translation>Meist 1; ohne Parität verlangt der Standard 2.</translation></message>
<message><source>Always responds</source><translation>Antwortet immer</translation></message>
<message><source>The slave answers ID 0 and, with an exception, unknown IDs. Off, ID 0 is an unanswered broadcast.</source><translation>Der Slave antwortet auf ID 0 und, mit einer Exception, auf unbekannte IDs. Ist dies aus, ist ID 0 ein Broadcast ohne Antwort.</translation></message>
<message><source>Second tap</source><translation>Zweiter Abgriff</translation></message>
<message><source>Where each direction has its own wire: the serial port, or host:port, that hears the other one.</source><translation>Wenn jede Richtung ihre eigene Ader hat: der serielle Port oder Host:Port, der die andere mithört.</translation></message>
<message><source>Find speed and parity</source><translation>Baudrate und Parität suchen</translation></message>
<message><source>Try the usual settings in turn until frames check out.</source><translation>Die üblichen Einstellungen der Reihe nach versuchen, bis die Frames gültig sind.</translation></message>
<message><source>Registration</source><translation>Anmeldung</translation></message>
<message><source>The text by which a modem names itself when it connects. Write other bytes as \x0d.</source><translation>Der Text, mit dem sich ein Modem beim Verbinden meldet. Geben Sie andere Bytes als \x0d an.</translation></message>
<message><source>Modem</source><translation>Modem</translation></message>
<message><source>Heartbeat</source><translation>Heartbeat</translation></message>
<message><source>What a modem sends to keep its connection open. A master sets it aside.</source><translation>Was ein Modem sendet, um seine Verbindung offen zu halten. Ein Master übergeht es.</translation></message>
<message><source>Heartbeat interval</source><translation>Heartbeat-Intervall</translation></message>
<message><source>The heartbeat is sent after this long without a response.</source><translation>Der Heartbeat wird nach dieser Zeit ohne Antwort gesendet.</translation></message>
<message><source>EOM timeout</source><translation>EOM-Timeout</translation></message>
<message><source>The longest pause expected inside a message.</source><translation>Die längste erwartete Pause innerhalb einer Nachricht.</translation></message>
<message><source>Timing</source><translation>Zeiten</translation></message>
<message><source>Idle timeout</source><translation>Leerlauf-Timeout</translation></message>
<message><source>Close a connection after this long without a response. 0 for never.</source><translation>Eine Verbindung nach dieser Zeit ohne Antwort schließen. 0 für nie.</translation></message>
<message><source>Connect timeout</source><translation>Verbindungs-Timeout</translation></message>
<message><source>How long to wait for a connection.</source><translation>Wie lange auf eine Verbindung gewartet wird.</translation></message>
<message><source>Delay after connect</source><translation>Pause nach Verbinden</translation></message>
<message><source>A pause before the first request, for devices that are deaf at first.</source><translation>Eine Pause vor der ersten Anfrage, für Geräte, die anfangs nicht empfangsbereit sind.</translation></message>
<message><source>Guard time</source><translation>Schutzzeit</translation></message>
<message><source>After a timeout, listen this long before the next request, so that a late response is not taken for its answer.</source><translation>Nach einem Timeout so lange vor der nächsten Anfrage lauschen, damit eine verspätete Antwort nicht für deren Antwort gehalten wird.</translation></message>
<message><source>Silence before sending</source><translation>Ruhe vor dem Senden</translation></message>
<message><source>The line must have been silent this long before a request.</source><translation>So lange muss die Leitung vor einer Anfrage still gewesen sein.</translation></message>
<message><source>Silence after sending</source><translation>Ruhe nach dem Senden</translation></message>
<message><source>Nothing more is sent for this long after a request.</source><translation>So lange wird nach einer Anfrage nichts weiter gesendet.</translation></message>
<message><source>Disconnect after each pass</source><translation>Nach jedem Durchlauf trennen</translation></message>
<message><source>Hold the connection only while there is something to send.</source><translation>Die Verbindung nur halten, solange es etwas zu senden gibt.</translation></message>
<message><source>Disconnect after each request</source><translation>Nach jeder Anfrage trennen</translation></message>
<message><source>For a device that closes the connection after each response.</source><translation>Für ein Gerät, das die Verbindung nach jeder Antwort schließt.</translation></message>
<message><source>Network</source><translation>Netzwerk</translation></message>
<message><source>Local host</source><translation>Lokaler Host</translation></message>
<message><source>The address of this computer to send from. Empty lets the system choose.</source><translation>Die Adresse dieses Computers, von der gesendet wird. Leer überlässt dem System die Wahl.</translation></message>
<message><source>Local port</source><translation>Lokaler Port</translation></message>
<message><source>The port to send from. 0 lets the system choose.</source><translation>Der Port, von dem gesendet wird. 0 überlässt dem System die Wahl.</translation></message>
<message><source>Requests in flight</source><translation>Parallele Anfragen</translation></message>
<message><source>How many reads may await their responses at once. Many devices take only one.</source><translation>Wie viele Leseanfragen gleichzeitig auf ihre Antwort warten dürfen. Viele Geräte nehmen nur eine an.</translation></message>
<message><source>TCP no-delay</source><translation>TCP No-Delay</translation></message>
<message><source>Send each message at once instead of collecting small ones.</source><translation>Jede Nachricht sofort senden, statt kleine zu sammeln.</translation></message>
<message><source>Echo</source><translation>Echo</translation></message>
<message><source>Whether the line repeats what is sent, as some RS-485 adapters do.</source><translation>Ob die Leitung das Gesendete zurückgibt, wie es manche RS-485-Adapter tun.</translation></message>
<message><source>Detect</source><translation>Automatisch</translation></message>
<message><source>RTS control</source><translation>RTS-Steuerung</translation></message>
<message><source>Keep RTS fixed, use it with CTS for flow control, or raise it to send on RS-485.</source><translation>RTS fest einstellen, mit CTS zur Flusssteuerung nutzen oder zum Senden auf RS-485 setzen.</translation></message>
<message><source>High</source><translation>High</translation></message>
<message><source>Low</source><translation>Low</translation></message>
<message><source>Flow control</source><translation>Flusssteuerung</translation></message>
<message><source>RTS before sending</source><translation>RTS vor dem Senden</translation></message>
<message><source>How long RTS is up before the first byte.</source><translation>Wie lange RTS vor dem ersten Byte gesetzt ist.</translation></message>
<message><source>RTS after sending</source><translation>RTS nach dem Senden</translation></message>
<message><source>How long RTS stays up after the last byte.</source><translation>Wie lange RTS nach dem letzten Byte gesetzt bleibt.</translation></message>
<message><source>DTR high</source><translation>DTR auf High</translation></message>
<message><source>Some converters draw their power from DTR.</source><translation>Manche Konverter werden über DTR versorgt.</translation></message>
<message><source>Number to dial</source><translation>Rufnummer</translation></message>
<message><source>Call this number through a Hayes modem. Empty without a modem.</source><translation>Diese Nummer über ein Hayes-Modem anrufen. Ohne Modem leer lassen.</translation></message>
<message><source>Modem set-up</source><translation>Modem-Init</translation></message>
<message><source>Sent before dialling. It must leave result codes in words.</source><translation>Wird vor dem Wählen gesendet. Die Ergebniscodes müssen dabei in Textform bleiben.</translation></message>
<message><source>Dial timeout</source><translation>Wähl-Timeout</translation></message>
<message><source>How long to wait for the carrier.</source><translation>Wie lange auf das Trägersignal gewartet wird.</translation></message>
<message><source>a number other than 0</source><translation>eine Zahl ungleich 0</translation></message>
<message><source>a number, or nothing</source><translation>eine Zahl oder nichts</translation></message>
<message><source>Read it this often, in ms, or "once" after connecting. Empty for every pass.</source><translation>In diesem Abstand lesen, in ms, oder mit „once“ einmal nach dem Verbinden. Leer für jeden Durchlauf.</translation></message>
<message><source>milliseconds up to %1, "once", or nothing</source><translation>Millisekunden bis %1, „once“ oder nichts</translation></message>
<message><source>How the simulated value changes by itself.</source><translation>Wie sich der simulierte Wert von selbst ändert.</translation></message>
<message><source>Count up</source><translation>Hochzählen</translation></message>
<message><source>Count down</source><translation>Herunterzählen</translation></message>
<message><source>Random</source><translation>Zufall</translation></message>
<message><source>Toggle</source><translation>Umschalten</translation></message>
<message><source>Sine</source><translation>Sinus</translation></message>
<message><source>Ramp</source><translation>Rampe</translation></message>
<message><source>Replay a recording</source><translation>Aufzeichnung abspielen</translation></message>
<message><source>Simulation</source><translation>Simulation</translation></message>
<message><source>What the value is worked out from, as in {Voltage} * {Current}.</source><translation>Woraus der Wert berechnet wird, etwa {Spannung} * {Strom}.</translation></message>
<message><source>Period</source><translation>Periode</translation></message>
<message><source>From one value to the next; for a sine or a ramp, a whole cycle.</source><translation>Von einem Wert zum nächsten; bei Sinus oder Rampe ein ganzer Zyklus.</translation></message>
<message><source>Lower limit</source><translation>Untergrenze</translation></message>
<message><source>A shown value. Empty for 0, or for a counter or a formula the least of its type.</source><translation>Ein Anzeigewert. Leer für 0, bei Zähler oder Formel für den kleinsten Wert des Typs.</translation></message>
<message><source>Upper limit</source><translation>Obergrenze</translation></message>
<message><source>A shown value. Empty for 100, for a toggle 1, or for a counter or a formula the most of its type.</source><translation>Ein Anzeigewert. Leer für 100, beim Umschalten für 1, bei Zähler oder Formel für den größten Wert des Typs.</translation></message>
<message><source>What a counter gains or loses in each period.</source><translation>Um wie viel ein Zähler in jeder Periode steigt oder fällt.</translation></message>
<message><source>A CSV or SQLite recording. A relative path starts at the configuration's folder.</source><translation>Eine CSV- oder SQLite-Aufzeichnung. Ein relativer Pfad beginnt im Ordner der Konfiguration.</translation></message>
<message><source>Recorded as</source><translation>Aufgezeichnet als</translation></message>
<message><source>The register's name in the recording. Empty for the one at this address.</source><translation>Der Name des Registers in der Aufzeichnung. Leer für das an dieser Adresse.</translation></message>
<message><source>The settings of the motion in one text: motion=sine&amp;period=5000.</source><translation>Die Einstellungen des Verlaufs in einem Text: motion=sine&amp;period=5000.</translation></message>
<message><source>The table decides which functions read and write the register.</source><translation>Die Tabelle bestimmt, welche Funktionen das Register lesen und schreiben.</translation></message>
<message><source>Coil</source><translation>Coil</translation></message>
<message><source>Discrete input</source><translation>Discrete Input</translation></message>
<message><source>Input register</source><translation>Input-Register</translation></message>
<message><source>Holding register</source><translation>Holding-Register</translation></message>
<message><source>File register</source><translation>Dateiregister</translation></message>
<message><source>Special (in no table)</source><translation>Spezial (in keiner Tabelle)</translation></message>
<message><source>Computed from other values</source><translation>Aus anderen Werten berechnet</translation></message>
<message><source>Definition</source><translation>Definition</translation></message>
<message><source>The number of the file.</source><translation>Die Nummer der Datei.</translation></message>
<message><source>The address as it is sent in messages, decimal or 0x hex.</source><translation>Die Adresse, wie sie in Nachrichten gesendet wird, dezimal oder hexadezimal mit 0x.</translation></message>
<message><source>What the register means.</source><translation>Was das Register bedeutet.</translation></message>
<message><source>More about the register. The table shows it as the name's tooltip.</source><translation>Mehr zum Register. Die Tabelle zeigt es als Tooltip des Namens.</translation></message>
<message><source>What the register belongs to, for sorting and filtering.</source><translation>Wozu das Register gehört, zum Sortieren und Filtern.</translation></message>
<message><source>Bits go after a colon (uint16:3, int16:8-15), as do a text's length and a boolean's mask.</source><translation>Bits stehen nach einem Doppelpunkt (uint16:3, int16:8-15), ebenso die Länge eines Texts und die Maske eines booleschen Werts.</translation></message>
<message><source>For words that lie apart: their message addresses, the most significant first, as in 80,78.</source><translation>Für getrennt liegende Wörter: ihre Protokolladressen, das höchstwertige zuerst, etwa 80,78.</translation></message>
<message><source>one after the other</source><translation>aufeinanderfolgend</translation></message>
<message><source>Shown beside the value.</source><translation>Wird neben dem Wert angezeigt.</translation></message>
<message><source>Display</source><translation>Anzeige</translation></message>
<message><source>Shown value = (register value + offset) / scale.</source><translation>Anzeigewert = (Registerwert + Offset) / Skalierung.</translation></message>
<message><source>A divisor: with 10, a register value of 2304 shows as 230.4.</source><translation>Ein Divisor: Bei 10 wird der Registerwert 2304 als 230.4 angezeigt.</translation></message>
<message><source>The message address of an int16 that holds the value's power of ten, as in SunSpec.</source><translation>Die Protokolladresse eines int16, das die Zehnerpotenz des Werts enthält, wie bei SunSpec.</translation></message>
<message><source>How many are shown. What is recorded, written or printed as JSON is never rounded.</source><translation>Wie viele angezeigt werden. Was aufgezeichnet, geschrieben oder als JSON ausgegeben wird, wird nie gerundet.</translation></message>
<message><source>A shown value below this is highlighted.</source><translation>Ein Anzeigewert darunter wird hervorgehoben.</translation></message>
<message><source>A shown value above this is highlighted.</source><translation>Ein Anzeigewert darüber wird hervorgehoben.</translation></message>
<message><source>Words for the bits of a status word, as in 0=Overheat; 3=Door open.</source><translation>Texte für die Bits eines Statusworts, etwa 0=Überhitzung; 3=Tür offen.</translation></message>
<message><source>"No value" marker</source><translation>Ersatzwert</translation></message>
<message><source>A register value that shows as n/a, such as 0x8000, 0xFFFF or NaN; 0x00 for an empty text.</source><translation>Ein Registerwert, der als n/a angezeigt wird, etwa 0x8000, 0xFFFF oder NaN; 0x00 für einen leeren Text.</translation></message>
<message><source>What a simulated register starts with, and what Write on poll sends.</source><translation>Womit ein simuliertes Register beginnt und was „Beim Polling schreiben“ sendet.</translation></message>
<message><source>Value and writing</source><translation>Wert und Schreiben</translation></message>
<message><source>every pass</source><translation>jeder Durchlauf</translation></message>
<message><source>Masters may write the simulated register.</source><translation>Master dürfen das simulierte Register schreiben.</translation></message>
<message><source>Refuse every write to this register. An import sets it from the map's access.</source><translation>Jedes Schreiben in dieses Register ablehnen. Ein Import setzt dies nach der Zugriffsart in der Registerliste.</translation></message>
<message><source>Each pass writes the value to the device instead of reading it.</source><translation>Jeder Durchlauf schreibt den Wert in das Gerät, statt ihn zu lesen.</translation></message>
<message><source>Never read this register.</source><translation>Dieses Register nie lesen.</translation></message>
<message><source>Staged write</source><translation>Schreiben vormerken</translation></message>
<message><source>A write is held back, and goes out with the next write that is not staged.</source><translation>Ein Schreibvorgang wird zurückgehalten und mit dem nächsten nicht vorgemerkten Schreibvorgang gesendet.</translation></message>
<message><source>Part of a register is read, changed and written back, unless function 22 is chosen.</source><translation>Ein Teil eines Registers wird gelesen, geändert und zurückgeschrieben, sofern nicht Funktion 22 gewählt ist.</translation></message>
<message><source>Single (5 or 6)</source><translation>Einzeln (5 oder 6)</translation></message>
<message><source>Multiple (15 or 16)</source><translation>Mehrfach (15 oder 16)</translation></message>
<message><source>Mask write (22)</source><translation>Maskiert schreiben (22)</translation></message>
<message><source>a whole number from %1 to %2</source><translation>eine ganze Zahl von %1 bis %2</translation></message>
<message><source>one of %1</source><translation>einer der Werte %1</translation></message>
<message><source>true or false</source><translation>true oder false</translation></message>
<message><source>text without control characters</source><translation>Text ohne Steuerzeichen</translation></message>
<message><source>The order of the value's bytes in a message, A being the most significant.</source><translation>Die Reihenfolge der Bytes des Werts in einer Nachricht; A ist das höchstwertige.</translation></message>
<message><source>As the device</source><translation>Wie das Gerät</translation></message>
<message><source>ABCD (big-endian)</source><translation>ABCD (Big-Endian)</translation></message>
<message><source>CDAB (words swapped)</source><translation>CDAB (Wörter getauscht)</translation></message>
<message><source>BADC (bytes swapped)</source><translation>BADC (Bytes getauscht)</translation></message>
<message><source>DCBA (little-endian)</source><translation>DCBA (Little-Endian)</translation></message>
<message><source>How the bytes of a text stand for characters. The type's length counts bytes.</source><translation>Wie die Bytes eines Texts für Zeichen stehen. Die Länge des Typs zählt Bytes.</translation></message>
<message><source>Words for register values, as in 0=Off; 1=On; 2=Fault.</source><translation>Texte für Registerwerte, etwa 0=Aus; 1=Ein; 2=Fehler.</translation></message>
<message><source>How unsigned values are shown. Offset and scale apply to decimal only.</source><translation>Wie vorzeichenlose Werte angezeigt werden. Offset und Skalierung gelten nur für Dezimal.</translation></message>
<message><source>Decimal</source><translation>Dezimal</translation></message>
<message><source>Octal</source><translation>Oktal</translation></message>
<message><source>a dot and the address</source><translation>ein Punkt und die Adresse</translation></message>
<message><source>the number of items, %1 to %2</source><translation>die Anzahl der Elemente, %1 bis %2</translation></message>
<message><source>the end</source><translation>das Ende</translation></message>
<message><source>the number of registers, %1 to %2</source><translation>die Anzahl der Register, %1 bis %2</translation></message>
<message><source>a dot after the length</source><translation>ein Punkt nach der Länge</translation></message>
<message><source>d only after L, Ll, S, Sl, f or F</source><translation>d nur nach L, Ll, S, Sl, f oder F</translation></message>
<message><source>D only after Ll, Sl or F</source><translation>D nur nach Ll, Sl oder F</translation></message>
<message><source>s only after f</source><translation>s nur nach f</translation></message>
<message><source>b only after I, U, B, L or Ll</source><translation>b nur nach I, U, B, L oder Ll</translation></message>
<message><source>a basic address: x addresses need a variable register size, under 32/64-bit Values</source><translation>eine einfache Adresse: x-Adressen brauchen eine variable Registergröße, unter 32/64-Bit-Werte</translation></message>
<message><source>the number of bytes, %1 to %2</source><translation>die Anzahl der Bytes, %1 bis %2</translation></message>
<message><source>a dot after the size</source><translation>ein Punkt nach der Größe</translation></message>
<message><source>a size that suits the type: 1, 2, 4 or 8; 4 or 8 for F; 6 for T</source><translation>eine zum Typ passende Größe: 1, 2, 4 oder 8; 4 oder 8 für F; 6 für T</translation></message>
<message><source>a type letter or the read function, 0 to 4</source><translation>ein Typbuchstabe oder die Lesefunktion, 0 bis 4</translation></message>
<message><source>the read function, 0 to 4</source><translation>die Lesefunktion, 0 bis 4</translation></message>
<message><source>a dash and the write function, since nothing is read</source><translation>ein Bindestrich und die Schreibfunktion, da nichts gelesen wird</translation></message>
<message><source>the write function: 5, 6, 15, 16 or 22</source><translation>die Schreibfunktion: 5, 6, 15, 16 oder 22</translation></message>
<message><source>a write function for the table that is read: 5 or 15 after 1; 6, 16 or 22 after 3</source><translation>eine Schreibfunktion für die gelesene Tabelle: 5 oder 15 nach 1; 6, 16 oder 22 nach 3</translation></message>
<message><source>the address, %1 to %2</source><translation>die Adresse, %1 bis %2</translation></message>
<message><source>no bit number, which only plain integers have</source><translation>keine Bitnummer, denn die haben nur einfache Ganzzahlen</translation></message>
<message><source>the bit number, %1 to %2</source><translation>die Bitnummer, %1 bis %2</translation></message>
<message><source>the number of values with listed words</source><translation>die Anzahl der Werte mit aufgelisteten Wörtern</translation></message>
<message><source>1, since each has its own list</source><translation>1, da jeder seine eigene Liste hat</translation></message>
<message><source>one that this system has, such as latin-1, utf-8, gbk, shift-jis or windows-1251; UTF-16 is the type wide-text</source><translation>eine, die dieses System kennt, etwa latin-1, utf-8, gbk, shift-jis oder windows-1251; UTF-16 ist der Typ wide-text</translation></message>
<message><source>the path of a PEM file, not its content</source><translation>der Pfad einer PEM-Datei, nicht ihr Inhalt</translation></message>
<message><source>the 64 hex digits of a certificate's SHA-256</source><translation>die 64 Hex-Ziffern des SHA-256 eines Zertifikats</translation></message>
<message><source>Trusted issuers</source><translation>Vertraute Aussteller</translation></message>
<message><source>A PEM file of the certificates that may have signed the other side's. A slave then demands one of each master.</source><translation>Eine PEM-Datei mit den Zertifikaten, die das der Gegenseite signiert haben dürfen. Ein Slave verlangt dann von jedem Master eines.</translation></message>
<message><source>Security</source><translation>Sicherheit</translation></message>
<message><source>Pinned fingerprint</source><translation>Fester Fingerabdruck</translation></message>
<message><source>The SHA-256 of the one certificate to accept, whoever signed it. Separate several by commas.</source><translation>Der SHA-256 des einzigen Zertifikats, das akzeptiert wird, gleich wer es signiert hat. Trennen Sie mehrere durch Kommas.</translation></message>
<message><source>Own certificate</source><translation>Eigenes Zertifikat</translation></message>
<message><source>A PEM file. A slave needs one, and a master if its slave demands it.</source><translation>Eine PEM-Datei. Ein Slave braucht eines, ein Master nur, wenn sein Slave es verlangt.</translation></message>
<message><source>Own private key</source><translation>Eigener priv. Schlüssel</translation></message>
<message><source>A PEM file without a passphrase. Empty if the certificate's file has the key too.</source><translation>Eine PEM-Datei ohne Passphrase. Leer, wenn die Zertifikatsdatei auch den Schlüssel enthält.</translation></message>
<message><source>Roles that may write</source><translation>Rollen mit Schreibrecht</translation></message>
<message><source>Masters whose certificate has another role get exception 1 for writes. Separate several by commas.</source><translation>Master, deren Zertifikat eine andere Rolle hat, erhalten beim Schreiben Exception 1. Trennen Sie mehrere durch Kommas.</translation></message>
<message><source>never read</source><translation>nie gelesen</translation></message>
<message><source>written</source><translation>geschrieben</translation></message>
<message><source>at least one byte</source><translation>mindestens ein Byte</translation></message>
<message><source>a write</source><translation>ein Schreibvorgang</translation></message>
<message><source>a whole register; function 22 writes a part</source><translation>ein ganzes Register; Funktion 22 schreibt einen Teil</translation></message>
<message><source>exactly one value</source><translation>genau ein Wert</translation></message>
<message><source>function 6</source><translation>Funktion 6</translation></message>
<message><source>a type that fits one address; function 16 writes more</source><translation>ein Typ, der in eine Adresse passt; Funktion 16 schreibt mehr</translation></message>
<message><source>at least one group</source><translation>mindestens eine Gruppe</translation></message>
<message><source>function 22</source><translation>Funktion 22</translation></message>
<message><source>an integer type</source><translation>ein Ganzzahltyp</translation></message>
<message><source>value %1</source><translation>Wert %1</translation></message>
<message><source>communication error</source><translation>Kommunikationsfehler</translation></message>
<message><source>overrun</source><translation>Überlauf</translation></message>
<message><source>in listen-only mode</source><translation>im Listen-Only-Modus</translation></message>
<message><source>broadcast</source><translation>Broadcast</translation></message>
<message><source>exception 1 to 3</source><translation>Exception 1 bis 3</translation></message>
<message><source>exception 4</source><translation>Exception 4</translation></message>
<message><source>exception 5 or 6</source><translation>Exception 5 oder 6</translation></message>
<message><source>exception 7</source><translation>Exception 7</translation></message>
<message><source>write timeout</source><translation>Schreib-Timeout</translation></message>
<message><source>restart</source><translation>Neustart</translation></message>
<message><source>entered listen-only mode</source><translation>in den Listen-Only-Modus gewechselt</translation></message>
<message><source>unknown</source><translation>unbekannt</translation></message>
<message><source>received</source><translation>empfangen</translation></message>
<message><source>sent</source><translation>gesendet</translation></message>
<message><source>no response is expected</source><translation>es wird keine Antwort erwartet</translation></message>
<message><source>queue count</source><translation>Einträge der Warteschlange</translation></message>
<message><source>as text</source><translation>als Text</translation></message>
<message><source>event %1</source><translation>Ereignis %1</translation></message>
<message><source>not supported (exception 1)</source><translation>nicht unterstützt (Exception 1)</translation></message>
<message><source>no response at its first addresses, so it was skipped; try reading one that you know</source><translation>keine Antwort an den ersten Adressen, daher übersprungen; versuchen Sie, eine Ihnen bekannte zu lesen</translation></message>
<message><source>supported, but no readable address was found</source><translation>unterstützt, aber keine lesbare Adresse gefunden</translation></message>
<message><source>largest block %1; readable only in pairs</source><translation>größter Block %1; nur paarweise lesbar</translation></message>
<message><source>largest block at least %1; readable only in pairs</source><translation>größter Block mindestens %1; nur paarweise lesbar</translation></message>
<message><source>largest block %1</source><translation>größter Block %1</translation></message>
<message><source>largest block at least %1</source><translation>größter Block mindestens %1</translation></message>
<message><source>the hosts</source><translation>die Hosts</translation></message>
<message><source>names, addresses, 10.0.0.1-254 or 10.0.0.0/24, without ports</source><translation>Namen, Adressen, 10.0.0.1-254 oder 10.0.0.0/24, ohne Ports</translation></message>
<message><source>hosts in a scan</source><translation>Hosts in einem Scan</translation></message>
<message><source>A list of hosts needs a network connection that Coilbox opens</source><translation>Eine Hostliste braucht eine Netzwerkverbindung, die Coilbox aufbaut</translation></message>
<message><source>Discarded %1 bytes</source><translation>%1 Bytes verworfen</translation></message>
<message><source>Response not sent</source><translation>Antwort nicht gesendet</translation></message>
<message><source>No valid response</source><translation>Keine gültige Antwort</translation></message>
<message><source>an address range</source><translation>ein Adressbereich</translation></message>
<message><source>a table and message addresses, such as holding:100-103</source><translation>eine Tabelle und Protokolladressen, etwa holding:100-103</translation></message>
<message><source>Connected: %1</source><translation>Verbunden: %1</translation></message>
<message><source>Alarm %1: active</source><translation>Alarm %1: aktiv</translation></message>
<message><source>Alarm %1: cleared</source><translation>Alarm %1: aufgehoben</translation></message>
<message><source>Alarm %1: stopped</source><translation>Alarm %1: gestoppt</translation></message>
<message><source>ID %1, %2</source><translation>ID %1, %2</translation></message>
<message><source>%1 log entries were dropped: they came faster than they could be shown</source><translation>%1 Protokolleinträge wurden verworfen: Sie kamen schneller, als sie angezeigt werden konnten</translation></message>
<message><source>simulated device</source><translation>simuliertes Gerät</translation></message>
<message><source>Stopped</source><translation>Gestoppt</translation></message>
<message><source>Writing the password</source><translation>Schreiben des Passworts</translation></message>
<message><source>Closed after the idle timeout: %1</source><translation>Nach dem Leerlauf-Timeout geschlossen: %1</translation></message>
<message><source>raw data that may be a write</source><translation>Rohdaten, die eine Schreibanfrage sein könnten</translation></message>
<message><source>Waiting for a response that is still owed: %1</source><translation>Warten auf eine noch ausstehende Antwort: %1</translation></message>
<message><source>Listening for slaves: %1</source><translation>Warten auf Slaves: %1</translation></message>
<message><source>%1 has called</source><translation>%1 hat sich gemeldet</translation></message>
<message><source>%1 has called as "%2"</source><translation>%1 hat sich als „%2“ gemeldet</translation></message>
<message><source>above the last one sent</source><translation>größer als das zuletzt gesendete</translation></message>
<message><source>responses with "more follows"</source><translation>Antworten mit „more follows“</translation></message>
<message><source>the words of %1</source><translation>die Wörter von %1</translation></message>
<message><source>none in dummy request mode</source><translation>keine im Dummy-Anfragemodus</translation></message>
<message><source>the write</source><translation>der Schreibvorgang</translation></message>
<message><source>After 1 of the value's %1 parts was written</source><translation>Nachdem 1 von %1 Teilen des Werts geschrieben wurde</translation></message>
<message><source>After %1 of the value's %2 parts were written</source><translation>Nachdem %1 von %2 Teilen des Werts geschrieben wurden</translation></message>
<message><source>After 1 of %1 values was written</source><translation>Nachdem 1 von %1 Werten geschrieben wurde</translation></message>
<message><source>After %1 of %2 values were written</source><translation>Nachdem %1 von %2 Werten geschrieben wurden</translation></message>
<message><source>no device has this ID, and there are several interfaces</source><translation>kein Gerät hat diese ID, und es gibt mehrere Schnittstellen</translation></message>
<message><source>%1 and %2</source><translation>%1 und %2</translation></message>
<message><source>Frames check out on %1</source><translation>Gültige Frames auf %1</translation></message>
<message><source>the check of writes</source><translation>die Schreibprüfung</translation></message>
<message><source>Writes</source><translation>Schreiben</translation></message>
<message><source>No range was given that may be written.</source><translation>Es wurde kein Bereich angegeben, in den geschrieben werden darf.</translation></message>
<message><source>The slave does not have this function, and says so rightly.</source><translation>Der Slave hat diese Funktion nicht und meldet das korrekt.</translation></message>
<message><source>one value</source><translation>ein Wert</translation></message>
<message><source>No address that was tried exists; name one that is readable.</source><translation>Keine der versuchten Adressen existiert; geben Sie eine lesbare an.</translation></message>
<message><source>a valid request gets as much data as it asks for, and any other exception 1, 2 or 3</source><translation>eine gültige Anfrage erhält so viele Daten wie angefordert, jede andere erhält Exception 1, 2 oder 3</translation></message>
<message><source>1 data byte</source><translation>1 Datenbyte</translation></message>
<message><source>2 data bytes</source><translation>2 Datenbytes</translation></message>
<message><source>padding</source><translation>Füllbits</translation></message>
<message><source>the unused bits of the last byte are 0</source><translation>die ungenutzten Bits des letzten Bytes sind 0</translation></message>
<message><source>00 or 01</source><translation>00 oder 01</translation></message>
<message><source>a count outside 1 to %1 gets exception 3</source><translation>eine Anzahl außerhalb von 1 bis %1 ergibt Exception 3</translation></message>
<message><source>a count of %1</source><translation>Anzahl %1</translation></message>
<message><source>counts up to %1 are valid</source><translation>Anzahlen bis %1 sind gültig</translation></message>
<message><source>the data, or exception 2</source><translation>die Daten oder Exception 2</translation></message>
<message><source>the data</source><translation>die Daten</translation></message>
<message><source>past the last address</source><translation>über die letzte Adresse hinaus</translation></message>
<message><source>a range that is not all there gets exception 2</source><translation>ein nicht vollständig vorhandener Bereich ergibt Exception 2</translation></message>
<message><source>a bad count at a bad address</source><translation>eine falsche Anzahl an einer falschen Adresse</translation></message>
<message><source>the count is checked before the address</source><translation>die Anzahl wird vor der Adresse geprüft</translation></message>
<message><source>Unknown function %1</source><translation>Unbekannte Funktion %1</translation></message>
<message><source>The write lock lets no unknown function through.</source><translation>Die Schreibsperre lässt keine unbekannte Funktion durch.</translation></message>
<message><source>a function that is not supported gets exception 1</source><translation>eine nicht unterstützte Funktion ergibt Exception 1</translation></message>
<message><source>A valid request just before it got no response in time.</source><translation>Eine gültige Anfrage unmittelbar davor erhielt nicht rechtzeitig eine Antwort.</translation></message>
<message><source>%1: the next request</source><translation>%1: die nächste Anfrage</translation></message>
<message><source>%1; the slave goes on afterwards</source><translation>%1; der Slave arbeitet danach weiter</translation></message>
<message><source>a response</source><translation>eine Antwort</translation></message>
<message><source>MBAP header</source><translation>MBAP-Header</translation></message>
<message><source>the response copies the transaction, protocol and unit ids, and gives its length</source><translation>die Antwort übernimmt Transaktions-, Protokoll- und Unit-ID und nennt ihre Länge</translation></message>
<message><source>a5 5a 00 00, the length, %1</source><translation>a5 5a 00 00, die Länge, %1</translation></message>
<message><source>Protocol id 1</source><translation>Protokoll-ID 1</translation></message>
<message><source>a packet of another protocol is discarded</source><translation>ein Paket eines anderen Protokolls wird verworfen</translation></message>
<message><source>a frame with an error is not answered</source><translation>ein fehlerhafter Frame wird nicht beantwortet</translation></message>
<message><source>Bad checksum</source><translation>Falsche Prüfsumme</translation></message>
<message><source>Half a frame</source><translation>Halber Frame</translation></message>
<message><source>Broadcast</source><translation>Broadcast</translation></message>
<message><source>a broadcast is not answered</source><translation>ein Broadcast wird nicht beantwortet</translation></message>
<message><source>A request without its count</source><translation>Eine Anfrage ohne Anzahl</translation></message>
<message><source>a request of the wrong length is not valid</source><translation>eine Anfrage falscher Länge ist ungültig</translation></message>
<message><source>an exception, or no response</source><translation>eine Exception oder keine Antwort</translation></message>
<message><source>nothing that can be read back</source><translation>nichts, was sich zurücklesen lässt</translation></message>
<message><source>Writes to %1</source><translation>Schreiben in %1</translation></message>
<message><source>What cannot be read cannot be restored, so it is not written</source><translation>Was sich nicht lesen lässt, lässt sich nicht wiederherstellen und wird daher nicht geschrieben</translation></message>
<message><source>its present content</source><translation>der aktuelle Inhalt</translation></message>
<message><source>a value of 0x1234</source><translation>Wert 0x1234</translation></message>
<message><source>a value other than 0000 and FF00 gets exception 3, and changes nothing</source><translation>ein anderer Wert als 0000 und FF00 ergibt Exception 3 und ändert nichts</translation></message>
<message><source>a count of 0</source><translation>Anzahl 0</translation></message>
<message><source>a count of 0 gets exception 3, and changes nothing</source><translation>die Anzahl 0 ergibt Exception 3 und ändert nichts</translation></message>
<message><source>a wrong byte count</source><translation>eine falsche Byteanzahl</translation></message>
<message><source>a byte count that does not fit the count gets exception 3, and changes nothing</source><translation>eine Byteanzahl, die nicht zur Anzahl passt, ergibt Exception 3 und ändert nichts</translation></message>
<message><source>the response</source><translation>die Antwort</translation></message>
<message><source>the response repeats the address, and the value or the count</source><translation>die Antwort wiederholt die Adresse sowie den Wert oder die Anzahl</translation></message>
<message><source>reading back</source><translation>Zurücklesen</translation></message>
<message><source>a write changes its addresses, and no others</source><translation>ein Schreibvorgang ändert seine Adressen und keine anderen</translation></message>
<message><source>exception 3</source><translation>Exception 3</translation></message>
<message><source>%1; the content changed</source><translation>%1; der Inhalt hat sich geändert</translation></message>
<message><source>Restoring %1 to %2</source><translation>Wiederherstellen von %1 bis %2</translation></message>
<message><source>The original bytes could not be put back: write them by hand.</source><translation>Die ursprünglichen Bytes konnten nicht zurückgeschrieben werden: Schreiben Sie sie von Hand.</translation></message>
<message><source>Probes sent: %1. They do not count in the statistics</source><translation>Gesendete Testanfragen: %1. Sie zählen nicht zur Statistik</translation></message>
<message><source>Taking a few samples to tell the types</source><translation>Einige Proben werden gelesen, um die Typen zu erkennen</translation></message>
<message><source>All registers that were read hold zeros</source><translation>Alle gelesenen Register enthalten Nullen</translation></message>
<message><source>The types are guessed from %1 samples; names, units and scales are not known</source><translation>Die Typen sind aus %1 Stichproben geschätzt; Namen, Einheiten und Skalierungen sind nicht bekannt</translation></message>
<message><source>Every 16th address was tried</source><translation>Jede 16. Adresse wurde versucht</translation></message>
<message><source>Only the likely addresses were tried, so others may be missing</source><translation>Nur die wahrscheinlichen Adressen wurden versucht, andere können also fehlen</translation></message>
<message><source>Some of the higher addresses that were found are left out</source><translation>Einige der gefundenen höheren Adressen sind ausgelassen</translation></message>
<message><source>SunSpec model ID at %1</source><translation>SunSpec-Modell-ID an %1</translation></message>
<message><source>%1, as it was a moment ago</source><translation>%1, wie kurz zuvor</translation></message>
<message><source>Registers that it refuses are left out: %1</source><translation>Register, die das Gerät ablehnt, sind ausgelassen: %1</translation></message>
<message><source>device in the library</source><translation>Gerät in der Bibliothek</translation></message>
<message><source>You have chosen this model</source><translation>Sie haben dieses Modell gewählt</translation></message>
<message><source>exception %1 (%2)</source><translation>Exception %1 (%2)</translation></message>
<message><source>the response %1</source><translation>die Antwort %1</translation></message>
<message><source>Reading %1</source><translation>%1 wird gelesen</translation></message>
<message><source>Comparing with %1</source><translation>Vergleich mit %1</translation></message>
<message><source>It says that it is: %1</source><translation>Das Gerät meldet sich als: %1</translation></message>
<message><source>%1 at %2 is %3</source><translation>%1 an %2 ist %3</translation></message>
<message><source>It has no long block of registers there, as that model has none; this is weak evidence</source><translation>Das Gerät hat dort keinen langen Registerblock, so wie auch dieses Modell keinen hat; das ist nur ein schwacher Hinweis</translation></message>
<message><source>These models cannot be told apart, so only the registers that they share are defined: %1</source><translation>Diese Modelle lassen sich nicht unterscheiden, daher werden nur ihre gemeinsamen Register definiert: %1</translation></message>
<message><source>Trying slave %1 on %2</source><translation>Slave %1 an %2 wird versucht</translation></message>
<message><source>Slave %1</source><translation>Slave %1</translation></message>
<message><source>Trying host %1 of %2</source><translation>Host %1 von %2 wird versucht</translation></message>
<message><source>%1 hosts</source><translation>%1 Hosts</translation></message>
<message><source>a confirmation</source><translation>eine Bestätigung</translation></message>
<message><source>%1 values</source><translation>%1 Werte</translation></message>
<message><source>no response, as after any broadcast</source><translation>keine Antwort, wie nach jedem Broadcast</translation></message>
<message><source>The first difference is at address %1, counted from 1.</source><translation>Der erste Unterschied liegt an Adresse %1, ab 1 gezählt.</translation></message>
<message><source>TCP packets have no checksum.</source><translation>TCP-Pakete haben keine Prüfsumme.</translation></message>
<message><source>A broadcast cannot read.</source><translation>Ein Broadcast kann nicht lesen.</translation></message>
<message><source>the script, which writes in line %1</source><translation>das Skript, das in Zeile %1 schreibt</translation></message>
<message><source>Looking for SunSpec at holding %1</source><translation>Suche nach SunSpec bei holding %1</translation></message>
<message><source>SunSpec models in a device</source><translation>SunSpec-Modelle in einem Gerät</translation></message>
<message><source>Reading SunSpec model %1</source><translation>SunSpec-Modell %1 wird gelesen</translation></message>
<message><source>The SunSpec marker is at holding %1</source><translation>Die SunSpec-Kennung steht an holding %1</translation></message>
<message><source>Models: none</source><translation>Modelle: keine</translation></message>
<message><source>Models: %1</source><translation>Modelle: %1</translation></message>
<message><source>Left out, since they are not built in: %1</source><translation>Ausgelassen, da nicht eingebaut: %1</translation></message>
<message><source>Listening for another master on %1</source><translation>An %1 wird auf einen anderen Master gehorcht</translation></message>
<message><source>the recording of %1</source><translation>die Aufzeichnung von %1</translation></message>
<message><source>a file name</source><translation>ein Dateiname</translation></message>
<message><source>RTU or ASCII packets</source><translation>RTU- oder ASCII-Pakete</translation></message>
<message><source>a TCP socket</source><translation>ein TCP-Socket</translation></message>
<message><source>learned addresses</source><translation>gelernte Adressen</translation></message>
<message><source>Listening: %1</source><translation>Empfangsbereit: %1</translation></message>
<message><source>Master %1 left</source><translation>Master %1 hat sich getrennt</translation></message>
<message><source>Master %1 connected</source><translation>Master %1 verbunden</translation></message>
<message><source>Master %1 connected as %2</source><translation>Master %1 verbunden als %2</translation></message>
<message><source>Master %1 was closed after the idle timeout</source><translation>Master %1 wurde nach dem Leerlauf-Timeout getrennt</translation></message>
<message><source>%1 at %2</source><translation>%1 an %2</translation></message>
<message><source>no role</source><translation>keine Rolle</translation></message>
<message><source>the role "%1"</source><translation>die Rolle „%1“</translation></message>
<message><source>Master %1 was dropped by a fault</source><translation>Master %1 wurde durch eine Störung getrennt</translation></message>
<message><source>it is heard on several lines</source><translation>er ist auf mehreren Leitungen zu hören</translation></message>
<message><source>megabytes of hex</source><translation>Megabyte Hex-Text</translation></message>
<message><source>the file ends inside a block</source><translation>die Datei endet mitten in einem Block</translation></message>
<message><source>a section has no byte order mark</source><translation>ein Abschnitt hat keine Bytefolge-Markierung</translation></message>
<message><source>a block has an impossible length</source><translation>ein Block hat eine unmögliche Länge</translation></message>
<message><source>the two lengths of a block differ</source><translation>die beiden Längenangaben eines Blocks weichen voneinander ab</translation></message>
<message><source>an interface is not described properly</source><translation>eine Schnittstelle ist nicht korrekt beschrieben</translation></message>
<message><source>a packet is longer than its block</source><translation>ein Paket ist länger als sein Block</translation></message>
<message><source>a packet names an interface that is not described</source><translation>ein Paket nennt eine Schnittstelle, die nicht beschrieben ist</translation></message>
<message><source>it is neither pcap nor pcapng, and as text it is over %1 megabytes</source><translation>die Datei ist weder pcap noch pcapng und als Text größer als %1 Megabyte</translation></message>
<message><source>it is neither pcap, pcapng nor text with Modbus messages in hex</source><translation>die Datei ist weder pcap noch pcapng noch Text mit Modbus-Nachrichten in Hex</translation></message>
<message><source>its link type is %1</source><translation>der Link-Typ ist %1</translation></message>
<message><source>it is a folder</source><translation>es ist ein Ordner</translation></message>
<message><source>permission denied</source><translation>Zugriff verweigert</translation></message>
<message><source>there is no such file</source><translation>die Datei existiert nicht</translation></message>
<message><source>it exists and is not a capture</source><translation>die Datei existiert und ist kein Mitschnitt</translation></message>
<message><source>columns</source><translation>Spalten</translation></message>
<message><source>A quote opens here and is never closed</source><translation>Hier beginnt ein Anführungszeichen, das nie geschlossen wird</translation></message>
<message><source>rows</source><translation>Zeilen</translation></message>
<message><source>cells</source><translation>Zellen</translation></message>
<message><source>column %1</source><translation>Spalte %1</translation></message>
<message><source>column %1 (%2)</source><translation>Spalte %1 (%2)</translation></message>
<message><source>a scale</source><translation>eine Skalierung</translation></message>
<message><source>addresses, a scale or an offset</source><translation>Adressen, eine Skalierung oder ein Offset</translation></message>
<message><source>a scale or an offset</source><translation>eine Skalierung oder ein Offset</translation></message>
<message><source>Both %1 and %2 could hold the addresses</source><translation>Sowohl %1 als auch %2 könnte die Adressen enthalten</translation></message>
<message><source>There is no header; by their content the columns are %1</source><translation>Es gibt keine Kopfzeile; dem Inhalt nach sind die Spalten %1</translation></message>
<message><source>The columns are %1</source><translation>Die Spalten sind %1</translation></message>
<message><source>From line %1 on, the columns are %2</source><translation>Ab Zeile %1 sind die Spalten %2</translation></message>
<message><source>%1 but for its sign</source><translation>%1 bis auf das Vorzeichen</translation></message>
<message><source>ROLE=COLUMN, with a role from %1</source><translation>ROLLE=SPALTE, mit einer Rolle aus %1</translation></message>
<message><source>a header of the file, or a number from 1 to %1</source><translation>eine Spaltenüberschrift der Datei oder eine Zahl von 1 bis %1</translation></message>
<message><source>The addresses are read as message addresses, because column %1 has them counted from 1</source><translation>Die Adressen werden als Protokolladressen gelesen, weil Spalte %1 sie ab 1 zählt</translation></message>
<message><source>The addresses are read as Modicon references, because column %1 has their message addresses</source><translation>Die Adressen werden als Modicon-Referenzen gelesen, weil Spalte %1 ihre Protokolladressen enthält</translation></message>
<message><source>The addresses are read as model addresses, because the device has its own address mapping</source><translation>Die Adressen werden als Modelladressen gelesen, weil das Gerät eine eigene Adresszuordnung hat</translation></message>
<message><source>The addresses are read as six-digit Modicon references, because they are too large for message addresses</source><translation>Die Adressen werden als sechsstellige Modicon-Referenzen gelesen, weil sie für Protokolladressen zu groß sind</translation></message>
<message><source>The addresses are read as Modicon references, because Modsak has coils only in mappings that count from 1</source><translation>Die Adressen werden als Modicon-Referenzen gelesen, weil Modsak Coils nur in Zuordnungen hat, die ab 1 zählen</translation></message>
<message><source>The addresses are read as five-digit Modicon references, because they start at 30001, 40001 or the like</source><translation>Die Adressen werden als fünfstellige Modicon-Referenzen gelesen, weil sie bei 30001, 40001 oder ähnlich beginnen</translation></message>
<message><source>The addresses are read as five-digit Modicon references, because their first digit matches each row's table</source><translation>Die Adressen werden als fünfstellige Modicon-Referenzen gelesen, weil ihre erste Ziffer zur Tabelle jeder Zeile passt</translation></message>
<message><source>The addresses are read as counting from 1, because the device is set to count from 1</source><translation>Die Adressen werden ab 1 gezählt, weil das Gerät so eingestellt ist</translation></message>
<message><source>The addresses are read as counting from 1, because the header says so</source><translation>Die Adressen werden ab 1 gezählt, weil die Überschrift es sagt</translation></message>
<message><source>The addresses are read as counting from 1, because a remark in the file says so</source><translation>Die Adressen werden ab 1 gezählt, weil eine Anmerkung in der Datei es sagt</translation></message>
<message><source>The addresses are read as message addresses, counting from 0, because they look like no Modicon references</source><translation>Die Adressen werden als Protokolladressen ab 0 gelesen, weil sie nicht wie Modicon-Referenzen aussehen</translation></message>
<message><source>Register values are divided by the scale, because the file has the columns of Modsak's format</source><translation>Die Registerwerte werden durch die Skalierung geteilt, weil die Datei die Spalten des Modsak-Formats hat</translation></message>
<message><source>Register values are divided by the scale, because its header says so</source><translation>Die Registerwerte werden durch die Skalierung geteilt, weil deren Überschrift es sagt</translation></message>
<message><source>Register values are multiplied by the scale, because its header says so</source><translation>Die Registerwerte werden mit der Skalierung multipliziert, weil deren Überschrift es sagt</translation></message>
<message><source>Register values are multiplied by the scale, because most scales are fractions</source><translation>Die Registerwerte werden mit der Skalierung multipliziert, weil die meisten Skalierungen Bruchzahlen sind</translation></message>
<message><source>Register values are divided by the scale, because it has no header and most scales are above 1</source><translation>Die Registerwerte werden durch die Skalierung geteilt, weil sie keine Überschrift hat und die meisten Werte über 1 liegen</translation></message>
<message><source>coils</source><translation>Coils</translation></message>
<message><source>holding registers</source><translation>Holding-Register</translation></message>
<message><source>The scales are small whole numbers, some negative, so they are read as powers of ten</source><translation>Die Skalierungen sind kleine ganze Zahlen, teils negativ, und werden daher als Zehnerpotenzen gelesen</translation></message>
<message><source>A number in front of a unit, as in 0.1V, is the worth of one step</source><translation>Eine Zahl vor einer Einheit, etwa 0.1V, ist der Wert eines Schritts</translation></message>
<message><source>Rows without a table take it from the row, the title or the sheet's name above them</source><translation>Zeilen ohne Tabelle übernehmen sie aus der Zeile, dem Titel oder dem Blattnamen darüber</translation></message>
<message><source>Where a row has a scale of 1, its decimal places are for display only</source><translation>Hat eine Zeile die Skalierung 1, dienen ihre Nachkommastellen nur der Anzeige</translation></message>
<message><source>The address %1 and its like are read as having a mark for thousands</source><translation>Die Adresse %1 und ähnliche werden als Zahlen mit Tausendertrennzeichen gelesen</translation></message>
<message><source>Some addresses have the digits A to F, so all are read as hex</source><translation>Einige Adressen enthalten die Ziffern A bis F, daher werden alle hexadezimal gelesen</translation></message>
<message><source>The row has more fields than the header; a field that holds the separator needs quotes</source><translation>Die Zeile hat mehr Felder als die Kopfzeile; ein Feld, das das Trennzeichen enthält, braucht Anführungszeichen</translation></message>
<message><source>Left out, because it is marked as reserved</source><translation>Ausgelassen, weil die Zeile als reserviert markiert ist</translation></message>
<message><source>the slave ID</source><translation>die Slave-ID</translation></message>
<message><source>0 to 255</source><translation>0 bis 255</translation></message>
<message><source>a number, a range or a tag address</source><translation>eine Zahl, ein Bereich oder eine Tag-Adresse</translation></message>
<message><source>the table</source><translation>die Tabelle</translation></message>
<message><source>coil, discrete, input, holding or a function code</source><translation>coil, discrete, input, holding oder ein Funktionscode</translation></message>
<message><source>the type</source><translation>der Typ</translation></message>
<message><source>none, or that of the tag address: %1</source><translation>keine Angabe oder die der Tag-Adresse: %1</translation></message>
<message><source>the bit</source><translation>das Bit</translation></message>
<message><source>a bit's number, or a range</source><translation>eine Bitnummer oder ein Bereich</translation></message>
<message><source>the bits of a %1</source><translation>die Bits eines %1</translation></message>
<message><source>those of an integer, from 0 to its highest</source><translation>die einer Ganzzahl, von 0 bis zu ihrem höchsten</translation></message>
<message><source>End address</source><translation>Endadresse</translation></message>
<message><source>Bit</source><translation>Bit</translation></message>
<message><source>Register count</source><translation>Registeranzahl</translation></message>
<message><source>Decimal places</source><translation>Nachkommastellen</translation></message>
<message><source>Signed or not</source><translation>Vorzeichen</translation></message>
<message><source>Modsak's Write</source><translation>Write (Modsak)</translation></message>
<message><source>Address base</source><translation>Adressbasis</translation></message>
<message><source>Shown decimals</source><translation>Angezeigte Stellen</translation></message>
<message><source>the register value is shown as it is, without a unit</source><translation>der Registerwert wird unverändert und ohne Einheit angezeigt</translation></message>
<message><source>one such as uint16, S32, FLOAT or string[8]</source><translation>ein Typ wie uint16, S32, FLOAT oder string[8]</translation></message>
<message><source>an unsigned integer is assumed</source><translation>eine vorzeichenlose Ganzzahl wird angenommen</translation></message>
<message><source>the scale</source><translation>die Skalierung</translation></message>
<message><source>a number such as 10, 0.1 or 1/10, without a mark for thousands</source><translation>eine Zahl wie 10, 0.1 oder 1/10, ohne Tausendertrennzeichen</translation></message>
<message><source>the decimal places</source><translation>die Nachkommastellen</translation></message>
<message><source>0 to 20</source><translation>0 bis 20</translation></message>
<message><source>the offset</source><translation>der Offset</translation></message>
<message><source>the register value is not scaled</source><translation>der Registerwert wird nicht skaliert</translation></message>
<message><source>the sign</source><translation>das Vorzeichen</translation></message>
<message><source>signed or unsigned</source><translation>signed oder unsigned</translation></message>
<message><source>the type alone decides</source><translation>allein der Typ entscheidet</translation></message>
<message><source>the access</source><translation>die Zugriffsart</translation></message>
<message><source>R, W or RW</source><translation>R, W oder RW</translation></message>
<message><source>Read only is not set</source><translation>„Nur lesen“ wird nicht gesetzt</translation></message>
<message><source>Read only is set</source><translation>„Nur lesen“ wird gesetzt</translation></message>
<message><source>the cell is left out</source><translation>die Zelle wird ausgelassen</translation></message>
<message><source>%1 more registers</source><translation>%1 weitere Register</translation></message>
<message><source>their neighbours</source><translation>ihre Nachbarn</translation></message>
<message><source>No column looks like addresses</source><translation>Keine Spalte sieht nach Adressen aus</translation></message>
<message><source>The offset is added after scaling</source><translation>Der Offset wird nach dem Skalieren addiert</translation></message>
<message><source>Where an address lists words that lie apart, the first is the most significant</source><translation>Listet eine Adresse getrennt liegende Wörter auf, ist das erste das höchstwertige</translation></message>
<message><source>a number up to the Address</source><translation>eine Zahl, die nicht größer als Address ist</translation></message>
<message><source>a Modicon reference</source><translation>eine Modicon-Referenz</translation></message>
<message><source>one that fits the row's table and type, such as 30001 or 400001</source><translation>eine, die zu Tabelle und Typ der Zeile passt, etwa 30001 oder 400001</translation></message>
<message><source>an address that counts from 1</source><translation>eine ab 1 gezählte Adresse</translation></message>
<message><source>1 to 65536</source><translation>1 bis 65536</translation></message>
<message><source>the bit of a coil or a discrete input</source><translation>das Bit eines Coils oder Discrete Inputs</translation></message>
<message><source>none</source><translation>keine Angabe</translation></message>
<message><source>a number of ordinary size</source><translation>eine Zahl üblicher Größe</translation></message>
<message><source>Left out, because it repeats %1</source><translation>Ausgelassen, weil sie %1 wiederholt</translation></message>
<message><source>registers in a device</source><translation>Register in einem Gerät</translation></message>
<message><source>a number of ordinary size, other than 0</source><translation>eine Zahl üblicher Größe, ungleich 0</translation></message>
<message><source>Left out, because it stands above the header</source><translation>Ausgelassen, weil die Zeile über der Überschrift steht</translation></message>
<message><source>Left out, because it belongs to another table below the registers</source><translation>Ausgelassen, weil die Zeile zu einer anderen Tabelle unter den Registern gehört</translation></message>
<message><source>the response's size</source><translation>die Größe der Antwort</translation></message>
<message><source>that of the value</source><translation>die des Werts</translation></message>
<message><source>%1 (rows: %2)</source><translation>%1 (Zeilen: %2)</translation></message>
<message><source>Texts without a length are read as one register</source><translation>Texte ohne Länge werden als ein Register gelesen</translation></message>
<message><source>A text's length counts characters</source><translation>Die Länge eines Texts zählt Zeichen</translation></message>
<message><source>A text's length counts registers of two characters</source><translation>Die Länge eines Texts zählt Register zu je zwei Zeichen</translation></message>
<message><source>Floats of one register are assumed to be float16</source><translation>Für Gleitkommawerte aus einem Register wird float16 angenommen</translation></message>
<message><source>Floats of four registers are assumed to be float64</source><translation>Für Gleitkommawerte aus vier Registern wird float64 angenommen</translation></message>
<message><source>Of a range that is longer than its type, only the first value is taken</source><translation>Von einem Bereich, der länger ist als sein Typ, wird nur der erste Wert übernommen</translation></message>
<message><source>Where a row has fewer registers than its type needs, the type holds</source><translation>Hat eine Zeile weniger Register, als ihr Typ braucht, gilt der Typ</translation></message>
<message><source>Rows without a type under a title that speaks of floats are read as float32</source><translation>Zeilen ohne Typ unter einem Titel, der Gleitkommawerte nennt, werden als float32 gelesen</translation></message>
<message><source>Rows that span two to four registers and give no size are read as one integer</source><translation>Zeilen, die zwei bis vier Register umfassen und keine Größe angeben, werden als eine Ganzzahl gelesen</translation></message>
<message><source>Types that are a vendor's codes are read as unsigned and unscaled: see its manual</source><translation>Typen, die Herstellercodes sind, werden vorzeichenlos und unskaliert gelesen: siehe Handbuch des Herstellers</translation></message>
<message><source>Registers without a type are read as uint16, though there is room for 32 bits</source><translation>Register ohne Typ werden als uint16 gelesen, obwohl Platz für 32 Bit ist</translation></message>
<message><source>Registers without a type are read as uint16</source><translation>Register ohne Typ werden als uint16 gelesen</translation></message>
<message><source>Rows without a known type whose minimum is negative are read as signed</source><translation>Zeilen ohne bekannten Typ, deren Minimum negativ ist, werden mit Vorzeichen gelesen</translation></message>
<message><source>The byte order follows the remark "%1"</source><translation>Die Bytefolge richtet sich nach der Anmerkung „%1“</translation></message>
<message><source>Values of several words that name no byte order have the device's, %1</source><translation>Werte aus mehreren Wörtern ohne Angabe der Bytefolge erhalten die des Geräts, %1</translation></message>
<message><source>Rows for the words of one value, such as "%1", are joined into one register (rows: %2)</source><translation>Zeilen für die Wörter eines Werts, etwa „%1“, werden zu einem Register zusammengefasst (Zeilen: %2)</translation></message>
<message><source>it is no folder</source><translation>es ist kein Ordner</translation></message>
<message><source>files in a folder</source><translation>Dateien in einem Ordner</translation></message>
<message><source>one device's map</source><translation>die Registerliste eines einzelnen Geräts</translation></message>
<message><source>it has several slaves</source><translation>die Datei enthält mehrere Slaves</translation></message>
<message><source>From your folder</source><translation>Aus Ihrem Ordner</translation></message>
<message><source>LOW..HIGH, or =PREFIX</source><translation>MIN..MAX oder =PRÄFIX</translation></message>
<message><source>The rows must be registers, in the order of their addresses, input before holding</source><translation>Die Zeilen müssen Register sein, nach Adressen geordnet, input vor holding</translation></message>
<message><source>a SunSpec model</source><translation>ein SunSpec-Modell</translation></message>
<message><source>the point "%1" lacks a name, a size or a known type</source><translation>dem Datenpunkt „%1“ fehlt ein Name, eine Größe oder ein bekannter Typ</translation></message>
<message><source>levels of groups</source><translation>Gruppenebenen</translation></message>
<message><source>the line is out of place</source><translation>die Zeile steht an der falschen Stelle</translation></message>
<message><source>megabytes in a SunSpec model</source><translation>Megabyte in einem SunSpec-Modell</translation></message>
<message><source>it needs an id, and a group that begins with the points ID and L</source><translation>nötig sind eine id und eine Gruppe, die mit den Datenpunkten ID und L beginnt</translation></message>
<message><source>Two devices of the file would be slave %1 on %2; import it with its connections</source><translation>Zwei Geräte der Datei wären Slave %1 an %2; importieren Sie die Datei mit ihren Verbindungen</translation></message>
<message><source>Two devices of the file would be slave %1 on %2; give each its slave ID in the file</source><translation>Zwei Geräte der Datei wären Slave %1 an %2; geben Sie jedem in der Datei seine Slave-ID</translation></message>
<message><source>one of the file's slaves: %1</source><translation>einer der Slaves der Datei: %1</translation></message>
<message><source>There are no registers</source><translation>Es gibt keine Register</translation></message>
<message><source>ESPHome's YAML</source><translation>ESPHome-YAML</translation></message>
<message><source>neighbouring bits of an integer</source><translation>benachbarte Bits einer Ganzzahl</translation></message>
<message><source>Left out, because it is read with a custom command</source><translation>Ausgelassen, weil der Wert mit einem eigenen Befehl gelesen wird</translation></message>
<message><source>the setting inverted</source><translation>die Einstellung inverted</translation></message>
<message><source>a lambda</source><translation>ein Lambda</translation></message>
<message><source>an even number of bytes</source><translation>eine gerade Anzahl von Bytes</translation></message>
<message><source>filters</source><translation>Filter</translation></message>
<message><source>the filter %1</source><translation>der Filter %1</translation></message>
<message><source>The file names no port of this computer. Its serial line has %1 bit/s, parity %2 and stop bits %3</source><translation>Die Datei nennt keinen Port dieses Computers. Ihre serielle Leitung hat %1 bit/s, Parität %2 und Stoppbits %3</translation></message>
<message><source>The file's templates are not run, so the values that they compute are not imported</source><translation>Die Templates der Datei werden nicht ausgeführt, daher werden die von ihnen berechneten Werte nicht importiert</translation></message>
<message><source>The slave ID of "%1" is not in this file; set it after the import</source><translation>Die Slave-ID von „%1“ steht nicht in dieser Datei; stellen Sie sie nach dem Import ein</translation></message>
<message><source>of the workbooks, only xlsx is written</source><translation>Arbeitsmappen werden nur als xlsx geschrieben</translation></message>
<message><source>Home Assistant's YAML</source><translation>Home-Assistant-YAML</translation></message>
<message><source>the value itself</source><translation>der Wert selbst</translation></message>
<message><source>one value, such as &gt;f or &lt;H</source><translation>ein einzelner Wert, etwa &gt;f oder &lt;H</translation></message>
<message><source>the swap of a string</source><translation>swap bei einer Zeichenkette</translation></message>
<message><source>none, or byte</source><translation>none oder byte</translation></message>
<message><source>The connection is left out: %1</source><translation>Die Verbindung wird ausgelassen: %1</translation></message>
<message><source>an entity</source><translation>eine Entität</translation></message>
<message><source>its settings; import an included file by itself</source><translation>ihre Einstellungen; importieren Sie eine eingebundene Datei separat</translation></message>
<message><source>The slave ID "%1" is not in this file; set it after the import</source><translation>Die Slave-ID „%1“ steht nicht in dieser Datei; stellen Sie sie nach dem Import ein</translation></message>
<message><source>The nan_value %1 does not fit %2, and is left out</source><translation>Der nan_value %1 passt nicht zu %2 und wird ausgelassen</translation></message>
<message><source>a scale or an offset that is no number</source><translation>eine Skalierung oder ein Offset ohne Zahlenwert</translation></message>
<message><source>a template</source><translation>ein Template</translation></message>
<message><source>The target temperatures of %1 are left out</source><translation>Die Solltemperaturen von %1 werden ausgelassen</translation></message>
<message><source>The file is a bare list of entities, which are read as sensors</source><translation>Die Datei ist eine reine Liste von Entitäten, die als Sensoren gelesen werden</translation></message>
<message><source>a reference with all its digits, such as 400001 or 000012</source><translation>eine Referenz mit allen Ziffern, etwa 400001 oder 000012</translation></message>
<message><source>a linear scaling</source><translation>eine lineare Skalierung</translation></message>
<message><source>two ranges that are not empty</source><translation>zwei nicht leere Bereiche</translation></message>
<message><source>the scaling "%1"</source><translation>die Skalierung „%1“</translation></message>
<message><source>The file gives no word order, so the device's holds. Kepware's default, First Word Low, is CDAB</source><translation>Die Datei gibt keine Wortfolge an, daher gilt die des Geräts. Die Vorgabe von Kepware, First Word Low, ist CDAB</translation></message>
<message><source>Kepware's CSV</source><translation>Kepware-CSV</translation></message>
<message><source>its sheets are empty</source><translation>die Blätter sind leer</translation></message>
<message><source>a register map</source><translation>eine Registerliste</translation></message>
<message><source>it is XML or a web page; open it in its own program, then copy its table and paste that</source><translation>es ist XML oder eine Webseite; öffnen Sie die Datei im zugehörigen Programm, kopieren Sie die Tabelle und fügen Sie diese ein</translation></message>
<message><source>it is JSON, but no mbmap file</source><translation>es ist JSON, aber keine mbmap-Datei</translation></message>
<message><source>There are no rows</source><translation>Es gibt keine Zeilen</translation></message>
<message><source>none, since this is no workbook</source><translation>keine Angabe, da dies keine Arbeitsmappe ist</translation></message>
<message><source>one that has cells: %1</source><translation>ein Blatt mit Zellen: %1</translation></message>
<message><source>a whole number up to %1</source><translation>eine ganze Zahl bis %1</translation></message>
<message><source>registers in a file</source><translation>Register in einer Datei</translation></message>
<message><source>There are more remarks than are listed</source><translation>Es gibt mehr Anmerkungen, als aufgelistet sind</translation></message>
<message><source>it defines no registers</source><translation>die Datei definiert keine Register</translation></message>
<message><source>an mbmap file</source><translation>eine mbmap-Datei</translation></message>
<message><source>the name of an int16 in the same area</source><translation>der Name eines int16 im selben Bereich</translation></message>
<message><source>The enum %1 is not in the file, so its values have no names</source><translation>Das Enum %1 steht nicht in der Datei, daher haben seine Werte keine Namen</translation></message>
<message><source>A register has one "no value" marker. The file's other sentinels are shown by their names, but are recorded as numbers</source><translation>Ein Register hat nur einen Ersatzwert. Die übrigen Ersatzwerte der Datei werden mit ihren Namen angezeigt, aber als Zahlen aufgezeichnet</translation></message>
<message><source>it has version %1, and versions 1 and 2 are known</source><translation>die Datei hat Version %1, bekannt sind die Versionen 1 und 2</translation></message>
<message><source>The file names no port. The device's serial line comes with %1 bit/s, %2</source><translation>Die Datei nennt keinen Port. Die serielle Leitung des Geräts ist ab Werk auf %1 bit/s, %2 eingestellt</translation></message>
<message><source>ModbusScope's mbc</source><translation>ModbusScope-mbc</translation></message>
<message><source>one such as uint16, int32 or float32</source><translation>ein Typ wie uint16, int32 oder float32</translation></message>
<message><source>It declares entities.</source><translation>Die Datei deklariert Entitäten.</translation></message>
<message><source>The file gives no word order, so the device's holds. ModbusScope's default is CDAB</source><translation>Die Datei gibt keine Wortfolge an, daher gilt die des Geräts. Die Vorgabe von ModbusScope ist CDAB</translation></message>
<message><source>0 to 65535</source><translation>0 bis 65535</translation></message>
<message><source>a value in a table of bits</source><translation>ein Wert in einer Bittabelle</translation></message>
<message><source>a bool within its poll</source><translation>ein bool im Bereich seiner poll-Zeile</translation></message>
<message><source>No poll line stands above it</source><translation>Darüber steht keine poll-Zeile</translation></message>
<message><source>the slave id</source><translation>die Slave-ID</translation></message>
<message><source>Left out, because it is no device, poll or ref</source><translation>Ausgelassen, weil die Zeile weder device noch poll noch ref ist</translation></message>
<message><source>modpoll's CSV</source><translation>modpoll-CSV</translation></message>
<message><source>levels of nesting</source><translation>Verschachtelungsebenen</translation></message>
<message><source>values in a YAML or JSON file</source><translation>Werte in einer YAML- oder JSON-Datei</translation></message>
<message><source>megabytes in a YAML or JSON file</source><translation>Megabyte in einer YAML- oder JSON-Datei</translation></message>
<message><source>%1 is no list of alarms</source><translation>%1 ist keine Alarmliste</translation></message>
<message><source>The row holds bytes that are not text</source><translation>Die Zeile enthält Bytes, die kein Text sind</translation></message>
<message><source>The row has %1 fields instead of %2</source><translation>Die Zeile hat %1 Felder statt %2</translation></message>
<message><source>the time</source><translation>die Zeit</translation></message>
<message><source>ISO 8601, from 1970 to 2200</source><translation>ISO 8601, von 1970 bis 2200</translation></message>
<message><source>another program has put something else into it</source><translation>ein anderes Programm hat etwas anderes in die Datei geschrieben</translation></message>
<message><source>the disk is full</source><translation>der Datenträger ist voll</translation></message>
<message><source>it is not a recording</source><translation>die Datei ist keine Aufzeichnung</translation></message>
<message><source>The row has no line end, so its last value is left out</source><translation>Die Zeile hat kein Zeilenende, daher wird ihr letzter Wert ausgelassen</translation></message>
<message><source>values in a recording</source><translation>Werte in einer Aufzeichnung</translation></message>
<message><source>the folder for the evidence of alarms cannot be made or written</source><translation>der Ordner für die Belege zu Alarmen lässt sich nicht anlegen oder beschreiben</translation></message>
<message><source>the name "%1" differs from another device's only in case</source><translation>der Name „%1“ unterscheidet sich von dem eines anderen Geräts nur in der Groß- und Kleinschreibung</translation></message>
<message><source>the disk is slower than the polling</source><translation>der Datenträger ist langsamer als das Polling</translation></message>
<message><source>row %1 is damaged</source><translation>Zeile %1 ist beschädigt</translation></message>
<message><source>it was not closed, and no temporary copy of it can be made</source><translation>die Datei wurde nicht geschlossen, und es lässt sich keine temporäre Kopie anlegen</translation></message>
<message><source>a pipe or a device can take a CSV recording, but not a database</source><translation>eine Pipe oder Gerätedatei kann eine CSV-Aufzeichnung aufnehmen, aber keine Datenbank</translation></message>
<message><source>it is cut short or damaged</source><translation>die Datei ist abgeschnitten oder beschädigt</translation></message>
<message><source>sheets</source><translation>Blätter</translation></message>
<message><source>cells in a workbook</source><translation>Zellen in einer Arbeitsmappe</translation></message>
<message><source>megabytes in an unpacked workbook</source><translation>Megabyte in einer entpackten Arbeitsmappe</translation></message>
<message><source>it has Excel's binary format, xlsb</source><translation>die Datei hat das Excel-Binärformat xlsb</translation></message>
<message><source>it is a zip archive without sheets</source><translation>die Datei ist ein ZIP-Archiv ohne Blätter</translation></message>
<message><source>it is older than Excel 97</source><translation>die Datei ist älter als Excel 97</translation></message>
<message><source>it is an Office file without sheets</source><translation>es ist eine Office-Datei ohne Blätter</translation></message>
<message><source>a cell in row %1 is damaged</source><translation>eine Zelle in Zeile %1 ist beschädigt</translation></message>
<message><source>it is a document or a presentation; copy its table and paste that</source><translation>es ist ein Dokument oder eine Präsentation; kopieren Sie die Tabelle daraus und fügen Sie diese ein</translation></message>
<message><source>rows in a sheet</source><translation>Zeilen in einem Blatt</translation></message>
<message><source>its list of parts is damaged</source><translation>die Liste der Bestandteile ist beschädigt</translation></message>
<message><source>its part %1 is missing</source><translation>der Bestandteil %1 fehlt</translation></message>
<message><source>its part %1 is damaged</source><translation>der Bestandteil %1 ist beschädigt</translation></message>
<message><source>%1 has a document type, which no spreadsheet writes</source><translation>%1 hat einen Dokumenttyp, wie ihn keine Tabellenkalkulation schreibt</translation></message>
<message><source>levels of XML in a workbook</source><translation>XML-Ebenen in einer Arbeitsmappe</translation></message>
<message><source>its part %1 is damaged: %2</source><translation>der Bestandteil %1 ist beschädigt: %2</translation></message>
<message><source>the workbook could not be packed</source><translation>die Arbeitsmappe konnte nicht gepackt werden</translation></message>
<message><source>a whole number from 0 to 255</source><translation>eine ganze Zahl von 0 bis 255</translation></message>
<message><source>This is not a snapshot: it has no column %1</source><translation>Dies ist kein Abbild: Die Spalte %1 fehlt</translation></message>
<message><source>A step needs a name, node, function, address, length, data and control code</source><translation>Ein Schritt braucht Name, Knoten, Funktion, Adresse, Länge, Daten und Steuercode</translation></message>
<message><source>the control code</source><translation>der Steuercode</translation></message>
<message><source>T, D, C, R, 1, 2, 4 or \</source><translation>T, D, C, R, 1, 2, 4 oder \</translation></message>
<message><source>steps in a script</source><translation>Schritte in einem Skript</translation></message>
<message><source>The line ends in \, but none follows</source><translation>Die Zeile endet mit \, aber es folgt keine weitere</translation></message>
<message><source>a whole number of 32 bits</source><translation>eine ganze Zahl mit 32 Bit</translation></message>
<message><source>a number of 32 bits</source><translation>eine Zahl mit 32 Bit</translation></message>
<message><source>no more bits than the length of %1</source><translation>nicht mehr Bits als die Länge %1</translation></message>
<message><source>The data fields (%1) do not fill a length of %2</source><translation>Die Datenfelder (%1) füllen die Länge %2 nicht aus</translation></message>
<message><source>A step needs a name, node, function, address and length</source><translation>Ein Schritt braucht Name, Knoten, Funktion, Adresse und Länge</translation></message>
<message><source>the node</source><translation>der Knoten</translation></message>
<message><source>the address, which counts from 1</source><translation>die ab 1 gezählte Adresse</translation></message>
<message><source>the length</source><translation>die Länge</translation></message>
<message><source>the function</source><translation>die Funktion</translation></message>
<message><source>1 to 6, 15 or 16</source><translation>1 bis 6, 15 oder 16</translation></message>
<message><source>the length of a single write</source><translation>die Länge beim Schreiben eines Einzelwerts</translation></message>
<message><source>The script has no steps</source><translation>Das Skript hat keine Schritte</translation></message>
<message><source>The text is read as %1</source><translation>Der Text wird als %1 gelesen</translation></message>
<message><source>the encoding</source><translation>die Kodierung</translation></message>
<message><source>one that this system has, such as utf-8, gbk, shift-jis or windows-1251</source><translation>eine, die dieses System kennt, etwa utf-8, gbk, shift-jis oder windows-1251</translation></message>
<message><source>Some bytes are no characters in %1</source><translation>Einige Bytes sind in %1 keine Zeichen</translation></message>
<message><source>it is not text</source><translation>es ist kein Text</translation></message>
<message><source>megabytes in a file</source><translation>Megabyte in einer Datei</translation></message>
<message><source>line %1</source><translation>Zeile %1</translation></message>
<message><source>The XML is broken: %1</source><translation>Das XML ist fehlerhaft: %1</translation></message>
<message><source>Document type and entity declarations are not allowed</source><translation>Dokumenttyp- und Entitätsdeklarationen sind nicht erlaubt</translation></message>
<message><source>This is not a Coilbox configuration: its root is &lt;%1&gt;, not &lt;coilbox&gt;</source><translation>Dies ist keine Coilbox-Konfiguration: Das Wurzelelement ist &lt;%1&gt;, nicht &lt;coilbox&gt;</translation></message>
<message><source>&lt;coilbox&gt; needs a version from 1 to %1, such as version="1"</source><translation>&lt;coilbox&gt; braucht eine Version von 1 bis %1, etwa version="1"</translation></message>
<message><source>The text "%1" stands outside any setting</source><translation>Der Text „%1“ steht außerhalb jeder Einstellung</translation></message>
<message><source>&lt;%1&gt; does not belong here</source><translation>&lt;%1&gt; gehört nicht hierher</translation></message>
<message><source>&lt;%1&gt; has no attribute %2</source><translation>&lt;%1&gt; hat kein Attribut %2</translation></message>
<message><source>settings in one element</source><translation>Einstellungen in einem Element</translation></message>
<message><source>&lt;%1&gt; does not belong here, or takes no attributes</source><translation>&lt;%1&gt; gehört nicht hierher oder erlaubt keine Attribute</translation></message>
<message><source>&lt;%1&gt; elements</source><translation>&lt;%1&gt;-Elemente</translation></message>
<message><source>There is a second &lt;%1&gt;</source><translation>Es gibt ein zweites &lt;%1&gt;</translation></message>
<message><source>A &lt;register&gt; needs a table and an address</source><translation>Ein &lt;register&gt; braucht eine Tabelle (table) und eine Adresse (address)</translation></message>
<message><source>An &lt;object&gt; needs an id from 0 to 255 and a value</source><translation>Ein &lt;object&gt; braucht eine id von 0 bis 255 und einen Wert</translation></message>
<message><source>extra bytes</source><translation>überzählige Bytes</translation></message>
<message><source>incomplete field</source><translation>unvollständiges Feld</translation></message>
<message><source>reference type</source><translation>Referenztyp</translation></message>
<message><source>group length</source><translation>Gruppenlänge</translation></message>
<message><source>file</source><translation>Datei</translation></message>
<message><source>object %1</source><translation>Objekt %1</translation></message>
<message><source>Function %1</source><translation>Funktion %1</translation></message>
<message><source>function</source><translation>Funktion</translation></message>
<message><source>transaction id</source><translation>Transaktions-ID</translation></message>
<message><source>protocol id</source><translation>Protokoll-ID</translation></message>
<message><source>length</source><translation>Länge</translation></message>
<message><source>start</source><translation>Anfang</translation></message>
<message><source>slave ID</source><translation>Slave-ID</translation></message>
<message><source>correct</source><translation>richtig</translation></message>
<message><source>end</source><translation>Ende</translation></message>
<message><source>data bytes %1</source><translation>Datenbytes %1</translation></message>
<message><source>address</source><translation>Adresse</translation></message>
<message><source>count</source><translation>Anzahl</translation></message>
<message><source>byte count</source><translation>Byteanzahl</translation></message>
<message><source>data</source><translation>Daten</translation></message>
<message><source>value</source><translation>Wert</translation></message>
<message><source>status</source><translation>Status</translation></message>
<message><source>sub-function</source><translation>Unterfunktion</translation></message>
<message><source>event count</source><translation>Ereigniszähler</translation></message>
<message><source>message count</source><translation>Nachrichtenzähler</translation></message>
<message><source>events</source><translation>Ereignisse</translation></message>
<message><source>groups</source><translation>Gruppen</translation></message>
<message><source>read address</source><translation>Leseadresse</translation></message>
<message><source>read count</source><translation>Leseanzahl</translation></message>
<message><source>write address</source><translation>Schreibadresse</translation></message>
<message><source>write count</source><translation>Schreibanzahl</translation></message>
<message><source>MEI type</source><translation>MEI-Typ</translation></message>
<message><source>access code</source><translation>Zugriffscode</translation></message>
<message><source>object</source><translation>Objekt</translation></message>
<message><source>conformity level</source><translation>Konformitätsstufe</translation></message>
<message><source>more follows</source><translation>weitere folgen</translation></message>
<message><source>next object</source><translation>nächstes Objekt</translation></message>
<message><source>object count</source><translation>Objektanzahl</translation></message>
<message><source>objects</source><translation>Objekte</translation></message>
<message><source>exception</source><translation>Exception</translation></message>
<message><source>Read Coils</source><translation>Coils lesen</translation></message>
<message><source>Read Discrete Inputs</source><translation>Discrete Inputs lesen</translation></message>
<message><source>Read Holding Registers</source><translation>Holding-Register lesen</translation></message>
<message><source>Read Input Registers</source><translation>Input-Register lesen</translation></message>
<message><source>Write Single Coil</source><translation>Ein Coil schreiben</translation></message>
<message><source>Write Single Register</source><translation>Ein Register schreiben</translation></message>
<message><source>Read Exception Status</source><translation>Exception-Status lesen</translation></message>
<message><source>Diagnostics</source><translation>Diagnose</translation></message>
<message><source>Get Comm Event Counter</source><translation>Ereigniszähler lesen</translation></message>
<message><source>Get Comm Event Log</source><translation>Ereignisprotokoll lesen</translation></message>
<message><source>Write Multiple Coils</source><translation>Mehrere Coils schreiben</translation></message>
<message><source>Write Multiple Registers</source><translation>Mehrere Register schreiben</translation></message>
<message><source>Report Slave ID</source><translation>Slave-ID melden</translation></message>
<message><source>Read File Record</source><translation>Dateisatz lesen</translation></message>
<message><source>Write File Record</source><translation>Dateisatz schreiben</translation></message>
<message><source>Mask Write Register</source><translation>Register maskiert schreiben</translation></message>
<message><source>Read/Write Multiple Registers</source><translation>Register lesen und schreiben</translation></message>
<message><source>Read FIFO Queue</source><translation>FIFO-Warteschlange lesen</translation></message>
<message><source>Read Device Identification</source><translation>Geräteidentifikation lesen</translation></message>
<message><source>Return Query Data</source><translation>Anfragedaten zurücksenden</translation></message>
<message><source>Restart Communications</source><translation>Kommunikation neu starten</translation></message>
<message><source>Return Diagnostic Register</source><translation>Diagnoseregister lesen</translation></message>
<message><source>Change ASCII Input Delimiter</source><translation>ASCII-Trennzeichen ändern</translation></message>
<message><source>Force Listen Only Mode</source><translation>Nur-Mithören erzwingen</translation></message>
<message><source>Clear Counters and Diagnostic Register</source><translation>Zähler und Diagnoseregister löschen</translation></message>
<message><source>Return Bus Message Count</source><translation>Zähler der Busnachrichten lesen</translation></message>
<message><source>Return Bus Communication Error Count</source><translation>Zähler der Busfehler lesen</translation></message>
<message><source>Return Bus Exception Error Count</source><translation>Zähler der Exceptions lesen</translation></message>
<message><source>Return Slave Message Count</source><translation>Zähler der Slave-Nachrichten lesen</translation></message>
<message><source>Return Slave No Response Count</source><translation>Zähler der Nichtantworten lesen</translation></message>
<message><source>Return Slave NAK Count</source><translation>NAK-Zähler lesen</translation></message>
<message><source>Return Slave Busy Count</source><translation>Beschäftigt-Zähler lesen</translation></message>
<message><source>Return Bus Character Overrun Count</source><translation>Überlaufzähler lesen</translation></message>
<message><source>Clear Overrun Counter and Flag</source><translation>Überlaufzähler und -flag löschen</translation></message>
<message><source>illegal function</source><translation>unzulässige Funktion</translation></message>
<message><source>illegal data address</source><translation>unzulässige Datenadresse</translation></message>
<message><source>illegal data value</source><translation>unzulässiger Datenwert</translation></message>
<message><source>slave device failure</source><translation>Fehler im Slave</translation></message>
<message><source>acknowledge</source><translation>Bestätigung</translation></message>
<message><source>slave device busy</source><translation>Slave beschäftigt</translation></message>
<message><source>negative acknowledge</source><translation>negative Bestätigung</translation></message>
<message><source>memory parity error</source><translation>Paritätsfehler im Speicher</translation></message>
<message><source>gateway path unavailable</source><translation>Gateway-Pfad nicht verfügbar</translation></message>
<message><source>gateway target failed to respond</source><translation>Ziel des Gateways antwortet nicht</translation></message>
<message><source>not a standard code</source><translation>kein Standardcode</translation></message>
<message><source>What looks like exception %1 (%2)</source><translation>Anscheinend Exception %1 (%2)</translation></message>
<message><source>no host</source><translation>kein Host</translation></message>
<message><source>No host is set</source><translation>Es ist kein Host eingestellt</translation></message>
<message><source>Enter the slave's host name or IP address.</source><translation>Geben Sie den Hostnamen oder die IP-Adresse des Slaves ein.</translation></message>
<message><source>unknown host</source><translation>Host unbekannt</translation></message>
<message><source>The host name "%1" is unknown</source><translation>Der Hostname „%1“ ist unbekannt</translation></message>
<message><source>Check its spelling and the name server, or use the IP address.</source><translation>Prüfen Sie die Schreibweise und den Nameserver, oder verwenden Sie die IP-Adresse.</translation></message>
<message><source>unknown local host</source><translation>lokaler Host unbekannt</translation></message>
<message><source>The local host name "%1" is unknown</source><translation>Der lokale Hostname „%1“ ist unbekannt</translation></message>
<message><source>Leave Local host empty, or enter an address of this computer.</source><translation>Lassen Sie „Lokaler Host“ leer, oder geben Sie eine Adresse dieses Computers ein.</translation></message>
<message><source>cannot bind</source><translation>Binden unmöglich</translation></message>
<message><source>Cannot send from %1: %2</source><translation>Senden von %1 aus ist nicht möglich: %2</translation></message>
<message><source>Local host must be an address of this computer and Local port must be free.</source><translation>„Lokaler Host“ muss eine Adresse dieses Computers und „Lokaler Port“ muss frei sein.</translation></message>
<message><source>port in use</source><translation>Port belegt</translation></message>
<message><source>Cannot listen on %1: the port is already in use</source><translation>Lauschen auf %1 ist nicht möglich: Der Port ist bereits belegt</translation></message>
<message><source>Stop the program that holds it, or choose another port.</source><translation>Beenden Sie das Programm, das ihn belegt, oder wählen Sie einen anderen Port.</translation></message>
<message><source>port needs rights</source><translation>Port braucht Rechte</translation></message>
<message><source>Cannot listen on %1: this user has no permission for that port</source><translation>Lauschen auf %1 ist nicht möglich: Dieser Benutzer hat keine Berechtigung für den Port</translation></message>
<message><source>Choose a port above 1023, such as 1502, or grant the program the right to use low ports.</source><translation>Wählen Sie einen Port über 1023, etwa 1502, oder geben Sie dem Programm das Recht, niedrige Ports zu verwenden.</translation></message>
<message><source>cannot listen</source><translation>Lauschen unmöglich</translation></message>
<message><source>Cannot listen on %1: %2</source><translation>Lauschen auf %1 ist nicht möglich: %2</translation></message>
<message><source>Use localhost, an address of this computer, or an empty host for all networks.</source><translation>Verwenden Sie localhost, eine Adresse dieses Computers oder einen leeren Host für alle Netzwerke.</translation></message>
<message><source>connection refused</source><translation>Verbindung abgelehnt</translation></message>
<message><source>Connection refused by %1</source><translation>Verbindung von %1 abgelehnt</translation></message>
<message><source>Nothing listens on that port: check the port number and that Modbus is enabled on the device.</source><translation>Auf diesem Port lauscht nichts: Prüfen Sie die Portnummer und ob Modbus am Gerät aktiviert ist.</translation></message>
<message><source>host unreachable</source><translation>Host unerreichbar</translation></message>
<message><source>Cannot reach %1: %2</source><translation>%1 ist nicht erreichbar: %2</translation></message>
<message><source>Check the address, the cable, and that this computer is on the device's network.</source><translation>Prüfen Sie die Adresse, das Kabel und ob dieser Computer im Netzwerk des Geräts ist.</translation></message>
<message><source>connection closed</source><translation>Verbindung beendet</translation></message>
<message><source>%1 closed the connection</source><translation>%1 hat die Verbindung geschlossen</translation></message>
<message><source>The device may have restarted or dropped an idle connection. It may also allow only one master, or want TLS.</source><translation>Das Gerät wurde vielleicht neu gestartet oder hat eine ungenutzte Verbindung getrennt. Möglicherweise erlaubt es auch nur einen Master oder verlangt TLS.</translation></message>
<message><source>udp unreachable</source><translation>UDP unerreichbar</translation></message>
<message><source>Nothing listens for UDP on %1</source><translation>Auf %1 lauscht nichts auf UDP</translation></message>
<message><source>Check the port number, and that the device uses UDP rather than TCP.</source><translation>Prüfen Sie die Portnummer und ob das Gerät UDP statt TCP verwendet.</translation></message>
<message><source>several answer</source><translation>mehrere antworten</translation></message>
<message><source>Several devices answer on %1: %2 is used, and %3 is not</source><translation>Auf %1 antworten mehrere Geräte: %2 wird verwendet, %3 nicht</translation></message>
<message><source>Use the device's own address instead of the broadcast address.</source><translation>Verwenden Sie die eigene Adresse des Geräts statt der Broadcast-Adresse.</translation></message>
<message><source>too many connections</source><translation>zu viele Verbindungen</translation></message>
<message><source>Turned a master away: %1 are connected already</source><translation>Ein Master wurde abgewiesen: %1 sind bereits verbunden</translation></message>
<message><source>Set an idle timeout, or find the master that opens connections and never closes them.</source><translation>Stellen Sie einen Leerlauf-Timeout ein, oder suchen Sie den Master, der Verbindungen öffnet und nie schließt.</translation></message>
<message><source>no serial port</source><translation>kein serieller Port</translation></message>
<message><source>No serial port is set</source><translation>Es ist kein serieller Port eingestellt</translation></message>
<message><source>serial missing</source><translation>Port fehlt</translation></message>
<message><source>The serial port %1 does not exist</source><translation>Der serielle Port %1 existiert nicht</translation></message>
<message><source>Plug the adapter in and check its name; "coilbox-cli ports" lists the ports.</source><translation>Stecken Sie den Adapter ein und prüfen Sie seinen Namen; „coilbox-cli ports“ listet die Ports auf.</translation></message>
<message><source>serial denied</source><translation>Port verweigert</translation></message>
<message><source>This user has no permission to open %1</source><translation>Dieser Benutzer hat keine Berechtigung, %1 zu öffnen</translation></message>
<message><source>Join the port's group (dialout on Debian), then log in again.</source><translation>Treten Sie der Gruppe des Ports bei (dialout unter Debian) und melden Sie sich dann neu an.</translation></message>
<message><source>serial busy</source><translation>Port belegt</translation></message>
<message><source>The serial port %1 is in use by another program or interface</source><translation>Der serielle Port %1 wird von einem anderen Programm oder einer anderen Schnittstelle verwendet</translation></message>
<message><source>Close it there first.</source><translation>Schließen Sie ihn zuerst dort.</translation></message>
<message><source>serial unusable</source><translation>Port unbrauchbar</translation></message>
<message><source>Cannot use %1 as a serial port: %2</source><translation>%1 lässt sich nicht als serieller Port verwenden: %2</translation></message>
<message><source>Check the name, and that the adapter supports the speed, parity, data bits, stop bits and RTS control.</source><translation>Prüfen Sie den Namen und ob der Adapter Baudrate, Parität, Datenbits, Stoppbits und RTS-Steuerung unterstützt.</translation></message>
<message><source>serial unplugged</source><translation>Port abgezogen</translation></message>
<message><source>The serial port %1 was unplugged or closed</source><translation>Der serielle Port %1 wurde abgezogen oder geschlossen</translation></message>
<message><source>Plug it back in; it reopens by itself.</source><translation>Stecken Sie ihn wieder ein; er wird von selbst wieder geöffnet.</translation></message>
<message><source>serial line errors</source><translation>Leitungsfehler</translation></message>
<message><source>%1 counted %2 parity, %3 framing and %4 overrun errors</source><translation>%1 hat %2 Paritäts-, %3 Framing- und %4 Überlauffehler gezählt</translation></message>
<message><source>Speed, parity, data bits and stop bits must match the other end. For overruns, lower the speed.</source><translation>Baudrate, Parität, Datenbits und Stoppbits müssen zur Gegenseite passen. Senken Sie bei Überläufen die Baudrate.</translation></message>
<message><source>rts delay shortened</source><translation>RTS-Zeit verkürzt</translation></message>
<message><source>The driver of %1 keeps RTS up for only %2 ms before sending and %3 ms after</source><translation>Der Treiber von %1 hält RTS nur %2 ms vor dem Senden und %3 ms danach gesetzt</translation></message>
<message><source>Choose RTS delays that the driver allows. Linux ends at 100 ms.</source><translation>Wählen Sie RTS-Zeiten, die der Treiber zulässt. Linux erlaubt höchstens 100 ms.</translation></message>
<message><source>connection taken</source><translation>Verbindung belegt</translation></message>
<message><source>%1 dropped the connection %2 times in a row without answering</source><translation>%1 hat die Verbindung %2-mal in Folge ohne Antwort getrennt</translation></message>
<message><source>The device may allow only one connection: close the other master's. Or the port wants TLS: use tls://.</source><translation>Das Gerät erlaubt vielleicht nur eine Verbindung: Schließen Sie die des anderen Masters. Oder der Port verlangt TLS: Verwenden Sie tls://.</translation></message>
<message><source>closes after response</source><translation>trennt nach Antwort</translation></message>
<message><source>%1 closes the connection right after a response</source><translation>%1 schließt die Verbindung direkt nach einer Antwort</translation></message>
<message><source>Turn on Disconnect after each request (disconnect-after-request) for this interface.</source><translation>Schalten Sie für diese Schnittstelle „Nach jeder Anfrage trennen“ (disconnect-after-request) ein.</translation></message>
<message><source>no com port control</source><translation>keine Portsteuerung</translation></message>
<message><source>%1 does not take RFC 2217 settings: %2</source><translation>%1 nimmt keine RFC-2217-Einstellungen an: %2</translation></message>
<message><source>Check that the server's port has RFC 2217 on and allows these settings, or use tcp://HOST:PORT?packet=rtu.</source><translation>Prüfen Sie, ob am Port des Servers RFC 2217 eingeschaltet ist und er diese Einstellungen zulässt, oder verwenden Sie tcp://HOST:PORT?packet=rtu.</translation></message>
<message><source>dial failed</source><translation>Anwahl gescheitert</translation></message>
<message><source>The modem on %1 answered: %2</source><translation>Das Modem an %1 antwortete: %2</translation></message>
<message><source>Check the modem's power and speed, the telephone line and the number.</source><translation>Prüfen Sie Stromversorgung und Baudrate des Modems, die Telefonleitung und die Rufnummer.</translation></message>
<message><source>no call</source><translation>kein Anruf</translation></message>
<message><source>No slave has connected to %1</source><translation>Kein Slave hat sich mit %1 verbunden</translation></message>
<message><source>Check the address and port that the modem calls, and that Coilbox listens on its network.</source><translation>Prüfen Sie Adresse und Port, die das Modem anruft, und ob Coilbox in dessen Netzwerk lauscht.</translation></message>
<message><source>unknown caller</source><translation>Anrufer unbekannt</translation></message>
<message><source>Turned %1 away: no interface on this port has the registration "%2"</source><translation>%1 wurde abgewiesen: Keine Schnittstelle an diesem Port hat die Anmeldung „%2“</translation></message>
<message><source>Copy this text into the Registration of the interface for that modem.</source><translation>Kopieren Sie diesen Text in das Feld „Anmeldung“ der Schnittstelle für dieses Modem.</translation></message>
<message><source>failed over</source><translation>umgeschaltet</translation></message>
<message><source>%1 does not respond; trying %2</source><translation>%1 antwortet nicht; %2 wird versucht</translation></message>
<message><source>Check the host that failed.</source><translation>Prüfen Sie den ausgefallenen Host.</translation></message>
<message><source>not running</source><translation>läuft nicht</translation></message>
<message><source>The interface is not open</source><translation>Die Schnittstelle ist nicht geöffnet</translation></message>
<message><source>Press Run first.</source><translation>Drücken Sie zuerst Start.</translation></message>
<message><source>still running</source><translation>läuft noch</translation></message>
<message><source>The scanner needs the line for itself</source><translation>Der Scanner braucht die Leitung für sich allein</translation></message>
<message><source>Stop running first.</source><translation>Drücken Sie zuerst Stopp.</translation></message>
<message><source>cannot accept</source><translation>Annahme unmöglich</translation></message>
<message><source>Turned a master away: %1</source><translation>Ein Master wurde abgewiesen: %1</translation></message>
<message><source>Raise the limit on open files (ulimit -n), or set an idle timeout.</source><translation>Erhöhen Sie das Limit für offene Dateien (ulimit -n), oder stellen Sie einen Leerlauf-Timeout ein.</translation></message>
<message><source>tls incomplete</source><translation>TLS unvollständig</translation></message>
<message><source>The security settings do not fit together: %1</source><translation>Die Sicherheitseinstellungen passen nicht zusammen: %1</translation></message>
<message><source>Add the missing setting, or clear the one that has no effect.</source><translation>Ergänzen Sie die fehlende Einstellung, oder leeren Sie die wirkungslose.</translation></message>
<message><source>tls file</source><translation>TLS-Datei</translation></message>
<message><source>Cannot use %1 for TLS: %2</source><translation>%1 lässt sich nicht für TLS verwenden: %2</translation></message>
<message><source>Name a PEM file that this user can read. A key must be RSA or EC, without a passphrase.</source><translation>Geben Sie eine PEM-Datei an, die dieser Benutzer lesen kann. Ein Schlüssel muss RSA oder EC sein, ohne Passphrase.</translation></message>
<message><source>tls key mismatch</source><translation>TLS-Schlüssel falsch</translation></message>
<message><source>The key in %1 does not belong to the certificate in %2</source><translation>Der Schlüssel in %1 gehört nicht zum Zertifikat in %2</translation></message>
<message><source>Name the key with which this certificate was requested.</source><translation>Geben Sie den Schlüssel an, mit dem dieses Zertifikat beantragt wurde.</translation></message>
<message><source>tls unknown issuer</source><translation>TLS-Aussteller fremd</translation></message>
<message><source>The certificate of %1 is not from a trusted issuer. It is for %2, from %3 to %4, with the SHA-256 fingerprint %5</source><translation>Das Zertifikat von %1 stammt nicht von einem vertrauenswürdigen Aussteller. Es gilt für %2, von %3 bis %4, mit dem SHA-256-Fingerabdruck %5</translation></message>
<message><source>Name its issuer's certificate, and the root above that, as ca. Or compare the fingerprint with the device's own, and pin it.</source><translation>Geben Sie das Zertifikat seines Ausstellers und das Stammzertifikat darüber als ca an. Oder vergleichen Sie den Fingerabdruck mit dem des Geräts und hinterlegen Sie ihn als festen Fingerabdruck.</translation></message>
<message><source>tls wrong name</source><translation>TLS: falscher Name</translation></message>
<message><source>The certificate of %1 is for another name. It is for %2, from %3 to %4, with the SHA-256 fingerprint %5</source><translation>Das Zertifikat von %1 gilt für einen anderen Namen. Es gilt für %2, von %3 bis %4, mit dem SHA-256-Fingerabdruck %5</translation></message>
<message><source>Use the name in the certificate as the host, or pin the fingerprint.</source><translation>Verwenden Sie den Namen im Zertifikat als Host, oder pinnen Sie den Fingerabdruck.</translation></message>
<message><source>tls expired</source><translation>TLS: abgelaufen</translation></message>
<message><source>The certificate of %1, or of its issuer, has expired or is not valid yet. It is for %2, from %3 to %4, with the SHA-256 fingerprint %5</source><translation>Das Zertifikat von %1 oder das seines Ausstellers ist abgelaufen oder noch nicht gültig. Es gilt für %2, von %3 bis %4, mit dem SHA-256-Fingerabdruck %5</translation></message>
<message><source>Check this computer's clock, and have the certificate renewed.</source><translation>Prüfen Sie die Uhr dieses Computers, und lassen Sie das Zertifikat erneuern.</translation></message>
<message><source>tls not pinned</source><translation>TLS: nicht gepinnt</translation></message>
<message><source>The certificate of %1 is not the pinned one. It is for %2, from %3 to %4, with the SHA-256 fingerprint %5</source><translation>Das Zertifikat von %1 ist nicht das gepinnte. Es gilt für %2, von %3 bis %4, mit dem SHA-256-Fingerabdruck %5</translation></message>
<message><source>If the device really has a new certificate, replace the pinned fingerprint.</source><translation>Hat das Gerät wirklich ein neues Zertifikat, ersetzen Sie den gepinnten Fingerabdruck.</translation></message>
<message><source>tls no certificate</source><translation>TLS: kein Zertifikat</translation></message>
<message><source>Turned %1 away: it showed no certificate</source><translation>%1 abgewiesen: kein Zertifikat vorgelegt</translation></message>
<message><source>Give that program a client certificate from a trusted issuer.</source><translation>Geben Sie jenem Programm ein Client-Zertifikat eines vertrauenswürdigen Ausstellers.</translation></message>
<message><source>tls refused</source><translation>TLS abgelehnt</translation></message>
<message><source>%1 ended the TLS connection before its first response%2</source><translation>%1 hat die TLS-Verbindung vor der ersten Antwort beendet%2</translation></message>
<message><source>It probably demands a client certificate, or does not trust ours: check cert and key.</source><translation>Die Gegenstelle verlangt wohl ein Client-Zertifikat oder vertraut unserem nicht: Prüfen Sie cert und key.</translation></message>
<message><source>tls handshake</source><translation>TLS-Handshake</translation></message>
<message><source>No TLS connection with %1: %2</source><translation>Keine TLS-Verbindung mit %1: %2</translation></message>
<message><source>If it speaks plain Modbus, use the interface type TCP. Otherwise it needs TLS 1.2 or later.</source><translation>Spricht die Gegenstelle unverschlüsseltes Modbus, verwenden Sie den Schnittstellentyp TCP. Sonst braucht sie TLS 1.2 oder neuer.</translation></message>
<message><source>tls expected</source><translation>TLS erwartet</translation></message>
<message><source>%1 wants TLS, and this connection is plain TCP</source><translation>%1 verlangt TLS, doch diese Verbindung ist unverschlüsseltes TCP</translation></message>
<message><source>Use the interface type TLS: tls://HOST:PORT.</source><translation>Verwenden Sie den Schnittstellentyp TLS: tls://HOST:PORT.</translation></message>
<message><source>tls plain client</source><translation>Client ohne TLS</translation></message>
<message><source>Turned %1 away: it sent plain TCP to a TLS port</source><translation>%1 abgewiesen: unverschlüsseltes TCP an einen TLS-Port gesendet</translation></message>
<message><source>Switch TLS on in that master, or give it an interface of the type TCP.</source><translation>Schalten Sie TLS in jenem Master ein, oder geben Sie ihm eine Schnittstelle vom Typ TCP.</translation></message>
<message><source>bad crc</source><translation>CRC falsch</translation></message>
<message><source>Bad CRC: the frame ends in %1, its bytes give %2</source><translation>CRC falsch: Der Frame endet auf %1, seine Bytes ergeben %2</translation></message>
<message><source>Check the speed, parity, wiring and packet type; raise the EOM timeout if frames arrive in pieces.</source><translation>Prüfen Sie Baudrate, Parität, Verdrahtung und Pakettyp; erhöhen Sie den EOM-Timeout, wenn Frames in Stücken ankommen.</translation></message>
<message><source>frame too short</source><translation>Frame zu kurz</translation></message>
<message><source>Only %1 bytes arrived; the shortest frame has %2</source><translation>Nur %1 Bytes kamen an; der kürzeste Frame hat %2</translation></message>
<message><source>Check the speed, parity and packet type; raise the EOM timeout if frames arrive in pieces.</source><translation>Prüfen Sie Baudrate, Parität und Pakettyp; erhöhen Sie den EOM-Timeout, wenn Frames in Stücken ankommen.</translation></message>
<message><source>frame too long</source><translation>Frame zu lang</translation></message>
<message><source>No frame ended within %1 bytes</source><translation>Kein Frame-Ende innerhalb von %1 Bytes</translation></message>
<message><source>Check the speed, parity and packet type.</source><translation>Prüfen Sie Baudrate, Parität und Pakettyp.</translation></message>
<message><source>frame incomplete</source><translation>Frame unvollständig</translation></message>
<message><source>The frame stopped after %1 of %2 bytes</source><translation>Der Frame brach nach %1 von %2 Bytes ab</translation></message>
<message><source>Raise the EOM timeout if frames arrive in pieces.</source><translation>Erhöhen Sie den EOM-Timeout, wenn Frames in Stücken ankommen.</translation></message>
<message><source>ascii no start</source><translation>ASCII: kein Anfang</translation></message>
<message><source>Data arrived without the colon that starts an ASCII frame</source><translation>Daten kamen ohne den Doppelpunkt an, mit dem ein ASCII-Frame beginnt</translation></message>
<message><source>Check the speed, parity and data bits, and that the other end uses ASCII packets.</source><translation>Prüfen Sie Baudrate, Parität und Datenbits, und ob die Gegenstelle ASCII-Pakete verwendet.</translation></message>
<message><source>ascii restarted</source><translation>ASCII: Neubeginn</translation></message>
<message><source>A colon began a new frame before this one ended</source><translation>Ein Doppelpunkt begann einen neuen Frame, bevor dieser zu Ende war</translation></message>
<message><source>Check the wiring, and that only one master is on the line.</source><translation>Prüfen Sie die Verdrahtung, und ob nur ein Master an der Leitung ist.</translation></message>
<message><source>ascii no end</source><translation>ASCII: kein Ende</translation></message>
<message><source>The ASCII frame does not end in CR LF</source><translation>Der ASCII-Frame endet nicht auf CR LF</translation></message>
<message><source>Check the serial settings; raise the EOM timeout if frames arrive in pieces.</source><translation>Prüfen Sie die seriellen Einstellungen; erhöhen Sie den EOM-Timeout, wenn Frames in Stücken ankommen.</translation></message>
<message><source>ascii odd length</source><translation>ASCII: Länge ungerade</translation></message>
<message><source>The ASCII frame has %1 hex digits, so half a byte is missing</source><translation>Der ASCII-Frame hat %1 Hex-Ziffern, also fehlt ein halbes Byte</translation></message>
<message><source>Check the serial settings and the wiring.</source><translation>Prüfen Sie die seriellen Einstellungen und die Verdrahtung.</translation></message>
<message><source>ascii not hex</source><translation>ASCII: nicht hex</translation></message>
<message><source>Character %1 of the ASCII frame is byte %2, not a hex digit</source><translation>Zeichen %1 des ASCII-Frames ist das Byte %2, keine Hex-Ziffer</translation></message>
<message><source>Check the parity and data bits.</source><translation>Prüfen Sie Parität und Datenbits.</translation></message>
<message><source>bad lrc</source><translation>LRC falsch</translation></message>
<message><source>Bad LRC: the frame ends in %1, its bytes give %2</source><translation>LRC falsch: Der Frame endet auf %1, seine Bytes ergeben %2</translation></message>
<message><source>bad protocol id</source><translation>Protokoll-ID falsch</translation></message>
<message><source>The header has protocol identifier %1; Modbus TCP has 0</source><translation>Der Header hat die Protokoll-ID %1; Modbus TCP hat 0</translation></message>
<message><source>The other end may use RTU or ASCII packets, or not be a Modbus device.</source><translation>Die Gegenstelle verwendet vielleicht RTU- oder ASCII-Pakete oder ist kein Modbus-Gerät.</translation></message>
<message><source>bad mbap length</source><translation>MBAP-Länge ungültig</translation></message>
<message><source>The header gives a length of %1; the least is 2</source><translation>Der Header nennt die Länge %1; das Minimum ist 2</translation></message>
<message><source>pdu too large</source><translation>PDU zu groß</translation></message>
<message><source>A PDU of %1 bytes arrived; Max PDU size is %2</source><translation>Eine PDU mit %1 Bytes kam an; „Max. PDU-Größe“ ist %2</translation></message>
<message><source>Raise Max PDU size to accept it.</source><translation>Erhöhen Sie „Max. PDU-Größe“, um sie anzunehmen.</translation></message>
<message><source>timeout</source><translation>Timeout</translation></message>
<message><source>No response from slave %1 within %2 ms (timeout)</source><translation>Keine Antwort von Slave %1 innerhalb von %2 ms (Timeout)</translation></message>
<message><source>Check the slave ID (on TCP try 0, 1 and 255), the packet type, and any serial settings; or raise the timeout.</source><translation>Prüfen Sie die Slave-ID (bei TCP 0, 1 und 255 versuchen), den Pakettyp und ggf. die seriellen Einstellungen, oder erhöhen Sie den Timeout.</translation></message>
<message><source>write unconfirmed</source><translation>Schreiben unbestätigt</translation></message>
<message><source>The write may or may not have happened. %1</source><translation>Ob geschrieben wurde, ist ungewiss. %1</translation></message>
<message><source>Read the value back before writing again.</source><translation>Lesen Sie den Wert zurück, bevor Sie erneut schreiben.</translation></message>
<message><source>write reply invalid</source><translation>Schreibantwort ungültig</translation></message>
<message><source>late response</source><translation>späte Antwort</translation></message>
<message><source>The response from slave %1 was late by %2 ms and was not used</source><translation>Die Antwort von Slave %1 kam %2 ms zu spät und wurde nicht verwendet</translation></message>
<message><source>Raise the response timeout.</source><translation>Erhöhen Sie den Antwort-Timeout.</translation></message>
<message><source>unexpected frame</source><translation>unerwarteter Frame</translation></message>
<message><source>A frame arrived that nothing had asked for</source><translation>Ein Frame kam an, der nicht angefragt war</translation></message>
<message><source>Raise the response timeout, and check for a second master on the line. Some devices also send frames of their own.</source><translation>Erhöhen Sie den Antwort-Timeout, und suchen Sie nach einem zweiten Master an der Leitung. Manche Geräte senden auch von sich aus Frames.</translation></message>
<message><source>no slave found</source><translation>kein Slave gefunden</translation></message>
<message><source>None of the %1 slave IDs answered</source><translation>Keine der %1 Slave-IDs hat geantwortet</translation></message>
<message><source>Check the wiring and the packet type, try more speeds and parities, or raise the timeout.</source><translation>Prüfen Sie Verdrahtung und Pakettyp, versuchen Sie weitere Baudraten und Paritäten, oder erhöhen Sie den Timeout.</translation></message>
<message><source>no way in</source><translation>kein Zugang</translation></message>
<message><source>Nothing answers on %1, with any of the %2 settings and slave IDs tried</source><translation>An %1 antwortet nichts, mit keiner der %2 versuchten Einstellungen und Slave-IDs</translation></message>
<message><source>Check the wiring, and that Modbus is switched on in the device. A slow device needs a longer timeout.</source><translation>Prüfen Sie die Verdrahtung, und ob Modbus im Gerät eingeschaltet ist. Ein langsames Gerät braucht einen längeren Timeout.</translation></message>
<message><source>line in use</source><translation>Leitung belegt</translation></message>
<message><source>Another master is talking on %1, so Coilbox does not transmit</source><translation>Ein anderer Master sendet auf %1, daher sendet Coilbox nicht</translation></message>
<message><source>Disconnect that master, or listen to it: Monitor mode and sniff find the speed and the slave IDs without sending.</source><translation>Trennen Sie jenen Master, oder hören Sie ihm zu: Der Modus Monitor und sniff finden Baudrate und Slave-IDs, ohne zu senden.</translation></message>
<message><source>no sunspec</source><translation>kein SunSpec</translation></message>
<message><source>Slave %1 has no SunSpec marker at holding 40000, 0 or 50000</source><translation>Slave %1 hat keine SunSpec-Kennung bei holding 40000, 0 oder 50000</translation></message>
<message><source>Check the slave ID, and that SunSpec is switched on in the device. Identify tries other IDs and other maps.</source><translation>Prüfen Sie die Slave-ID, und ob SunSpec im Gerät eingeschaltet ist. „Erkennen“ versucht andere IDs und andere Registerlisten.</translation></message>
<message><source>nothing readable</source><translation>nichts lesbar</translation></message>
<message><source>Slave %1 answers, but refuses each address that was tried</source><translation>Slave %1 antwortet, lehnt aber jede versuchte Adresse ab</translation></message>
<message><source>Survey all addresses, which takes longer, or import the vendor's register map.</source><translation>Erkunden Sie alle Adressen, was länger dauert, oder importieren Sie die Registerliste des Herstellers.</translation></message>
<message><source>cancelled</source><translation>abgebrochen</translation></message>
<message><source>Stopped before it finished</source><translation>Vor dem Abschluss gestoppt</translation></message>
<message><source>Check what was done, then repeat the rest.</source><translation>Prüfen Sie, was ausgeführt wurde, und wiederholen Sie dann den Rest.</translation></message>
<message><source>host changed</source><translation>Host gewechselt</translation></message>
<message><source>The write began on %1, which was lost, so the rest was not sent to %2</source><translation>Das Schreiben begann auf %1; diese Verbindung ging verloren, daher wurde der Rest nicht an %2 gesendet</translation></message>
<message><source>Read both hosts, then write again.</source><translation>Lesen Sie beide Hosts, und schreiben Sie dann erneut.</translation></message>
<message><source>read back failed</source><translation>Rücklesefehler</translation></message>
<message><source>The write was confirmed, but reading it back failed. %1</source><translation>Das Schreiben wurde bestätigt, aber das Zurücklesen schlug fehl. %1</translation></message>
<message><source>Do not write again. If the register cannot be read, mark it Write only.</source><translation>Schreiben Sie nicht erneut. Ist das Register nicht lesbar, markieren Sie es mit „Nur schreiben“.</translation></message>
<message><source>register changed</source><translation>Register geändert</translation></message>
<message><source>A register was changed or deleted while its write was waiting</source><translation>Ein Register wurde geändert oder gelöscht, während sein Schreibauftrag wartete</translation></message>
<message><source>Check the register, then write again.</source><translation>Prüfen Sie das Register, und schreiben Sie dann erneut.</translation></message>
<message><source>staged dropped</source><translation>Vormerkung verworfen</translation></message>
<message><source>Staged values that an edit has made void, and that will not be sent: %1</source><translation>Vorgemerkte Werte, die durch eine Änderung hinfällig sind und nicht gesendet werden: %1</translation></message>
<message><source>Stage them again if they are still wanted.</source><translation>Merken Sie sie erneut vor, wenn sie noch gewünscht sind.</translation></message>
<message><source>poll write ended</source><translation>Polling-Schreiben beendet</translation></message>
<message><source>Polling no longer writes %1, so as not to undo another write to it</source><translation>Das Polling schreibt %1 nicht mehr, um einen anderen Schreibzugriff darauf nicht rückgängig zu machen</translation></message>
<message><source>Check its value, then allow Write on poll again.</source><translation>Prüfen Sie den Wert, und erlauben Sie dann „Beim Polling schreiben“ wieder.</translation></message>
<message><source>adapter echo</source><translation>Adapter-Echo</translation></message>
<message><source>The line echoes what is sent; the echo was skipped</source><translation>Die Leitung gibt Gesendetes als Echo zurück; das Echo wurde übersprungen</translation></message>
<message><source>Normal for some RS-485 adapters. Set Echo to "on" so that a first write is not confirmed by its own echo.</source><translation>Bei manchen RS-485-Adaptern normal. Stellen Sie Echo auf „Ein“ (on), damit ein erstes Schreiben nicht durch sein eigenes Echo bestätigt wird.</translation></message>
<message><source>noise</source><translation>Rauschen</translation></message>
<message><source>Skipped %1 bytes of noise before a frame: %2</source><translation>%1 Bytes Rauschen vor einem Frame übersprungen: %2</translation></message>
<message><source>A stray 00 or ff means that the RS-485 bus needs bias resistors; text is a serial server's banner.</source><translation>Ein vereinzeltes 00 oder ff bedeutet, dass der RS-485-Bus Bias-Widerstände braucht; Text ist die Begrüßung eines seriellen Servers.</translation></message>
<message><source>trailing bytes</source><translation>Bytes am Ende</translation></message>
<message><source>Skipped %1 bytes after the frame: %2</source><translation>%1 Bytes nach dem Frame übersprungen: %2</translation></message>
<message><source>The device pads its frames, or the bus needs bias resistors.</source><translation>Das Gerät füllt seine Frames auf, oder der Bus braucht Bias-Widerstände.</translation></message>
<message><source>split frame</source><translation>Frame geteilt</translation></message>
<message><source>The response paused for %1 ms in the middle and was joined</source><translation>Die Antwort stockte mittendrin für %1 ms und wurde zusammengefügt</translation></message>
<message><source>Usual for USB adapters. Keep the EOM timeout above the pause.</source><translation>Bei USB-Adaptern üblich. Halten Sie den EOM-Timeout größer als die Pause.</translation></message>
<message><source>other slaves frame</source><translation>fremder Frame</translation></message>
<message><source>Skipped a frame of slave %1 while waiting for slave %2</source><translation>Beim Warten auf Slave %2 wurde ein Frame von Slave %1 übersprungen</translation></message>
<message><source>A slave answers late, a second master is on the line, or the slave ID is wrong.</source><translation>Ein Slave antwortet spät, ein zweiter Master ist an der Leitung, oder die Slave-ID ist falsch.</translation></message>
<message><source>stale response</source><translation>veraltete Antwort</translation></message>
<message><source>Skipped a response with the old transaction id %1</source><translation>Antwort mit der alten Transaktions-ID %1 übersprungen</translation></message>
<message><source>The device repeats responses or sends them very late.</source><translation>Das Gerät wiederholt Antworten oder sendet sie sehr spät.</translation></message>
<message><source>shared responses</source><translation>fremde Antworten</translation></message>
<message><source>Slave %1 sent a response that nothing had asked for, so another master shares this line</source><translation>Slave %1 sandte eine Antwort, die nicht angefragt war; also nutzt ein anderer Master diese Leitung mit</translation></message>
<message><source>Each read now waits out the response timeout for a second response. Make the serial server answer only the client that asked, or stop the other master.</source><translation>Jedes Lesen wartet nun den Antwort-Timeout auf eine zweite Antwort ab. Lassen Sie den seriellen Server nur dem anfragenden Client antworten, oder stoppen Sie den anderen Master.</translation></message>
<message><source>rival response</source><translation>zweite Antwort</translation></message>
<message><source>Two different responses of slave %1 fit the request, so neither is used</source><translation>Zwei verschiedene Antworten von Slave %1 passen zur Anfrage, daher wird keine verwendet</translation></message>
<message><source>Make the serial server answer only the client that asked, or stop the other master.</source><translation>Lassen Sie den seriellen Server nur dem anfragenden Client antworten, oder stoppen Sie den anderen Master.</translation></message>
<message><source>swapped crc</source><translation>CRC vertauscht</translation></message>
<message><source>The device sends the two CRC bytes swapped</source><translation>Das Gerät sendet die beiden CRC-Bytes vertauscht</translation></message>
<message><source>Turning Strict checking off (--lenient) accepts it.</source><translation>Ist „Strenge Prüfung“ aus (--lenient), wird dies akzeptiert.</translation></message>
<message><source>ascii bare line feed</source><translation>ASCII: nur LF</translation></message>
<message><source>The ASCII frame ends in LF without CR</source><translation>Der ASCII-Frame endet auf LF ohne CR</translation></message>
<message><source>ascii other start</source><translation>ASCII: anderer Anfang</translation></message>
<message><source>The ASCII frame starts with "%1" instead of a colon</source><translation>Der ASCII-Frame beginnt mit „%1“ statt mit einem Doppelpunkt</translation></message>
<message><source>wrong mbap length</source><translation>MBAP-Länge falsch</translation></message>
<message><source>The MBAP header gives a length of %1 where the PDU makes it %2</source><translation>Der MBAP-Header nennt die Länge %1, die PDU ergibt aber %2</translation></message>
<message><source>wide byte count</source><translation>breite Byteanzahl</translation></message>
<message><source>The byte count takes two bytes instead of one</source><translation>Die Byteanzahl belegt zwei Bytes statt eines</translation></message>
<message><source>Turning Strict checking off for this device (--lenient) accepts it.</source><translation>Ist „Strenge Prüfung“ für dieses Gerät aus (--lenient), wird dies akzeptiert.</translation></message>
<message><source>universal id</source><translation>Universal-ID</translation></message>
<message><source>Slave %1 answered the request for ID %2</source><translation>Slave %1 beantwortete die Anfrage an ID %2</translation></message>
<message><source>Ask it under its own ID, or turn Strict checking off (--lenient).</source><translation>Fragen Sie ihn unter seiner eigenen ID, oder schalten Sie „Strenge Prüfung“ aus (--lenient).</translation></message>
<message><source>block split</source><translation>Block geteilt</translation></message>
<message><source>Slave %1 refused %2 addresses from %3 in one request; reading them in parts</source><translation>Slave %1 lehnte %2 Adressen ab %3 in einer Anfrage ab; sie werden in Teilen gelesen</translation></message>
<message><source>The block has a hole or is too long for the device. Set Max registers, or remove the register at fault.</source><translation>Der Block hat eine Lücke oder ist für das Gerät zu lang. Setzen Sie „Max. Register“, oder entfernen Sie das verursachende Register.</translation></message>
<message><source>try other write</source><translation>andere Schreibfunktion</translation></message>
<message><source>Slave %1 refused function %2 and may accept only function %3</source><translation>Slave %1 lehnte Funktion %2 ab und akzeptiert vielleicht nur Funktion %3</translation></message>
<message><source>Switch Use write-single functions (--single), or set the register's write function.</source><translation>Schalten Sie „Einzel-Schreibfunktionen nutzen“ um (--single), oder legen Sie die Schreibfunktion des Registers fest.</translation></message>
<message><source>%1 does not answer and is polled less often, to leave the line to the others</source><translation>%1 antwortet nicht und wird seltener gepollt, um die Leitung den anderen zu überlassen</translation></message>
<message><source>Check the device. It is polled normally again once it answers.</source><translation>Prüfen Sie das Gerät. Sobald es antwortet, wird es wieder normal gepollt.</translation></message>
<message><source>Exception 1 (illegal function) from slave %1 for %2</source><translation>Exception 1 (unzulässige Funktion) von Slave %1 für %2</translation></message>
<message><source>The device lacks this function: check the table, or for writes try the write-single functions.</source><translation>Dem Gerät fehlt diese Funktion: Prüfen Sie die Tabelle, oder versuchen Sie zum Schreiben die Einzel-Schreibfunktionen.</translation></message>
<message><source>illegal address</source><translation>unzulässige Adresse</translation></message>
<message><source>Exception 2 (illegal data address) from slave %1 for %2</source><translation>Exception 2 (unzulässige Datenadresse) von Slave %1 für %2</translation></message>
<message><source>Check the table and the count. Manuals often count from 1, messages count from 0.</source><translation>Prüfen Sie Tabelle und Anzahl. Handbücher zählen oft ab 1, Nachrichten ab 0.</translation></message>
<message><source>illegal value</source><translation>unzulässiger Wert</translation></message>
<message><source>Exception 3 (illegal data value) from slave %1 for %2</source><translation>Exception 3 (unzulässiger Datenwert) von Slave %1 für %2</translation></message>
<message><source>Ask for fewer values, check the value's range, and check the 32/64-bit settings.</source><translation>Fragen Sie weniger Werte an, und prüfen Sie den Wertebereich und die 32/64-Bit-Einstellungen.</translation></message>
<message><source>device failure</source><translation>Gerätefehler</translation></message>
<message><source>Exception 4 (slave device failure) from slave %1 for %2</source><translation>Exception 4 (Fehler im Slave-Gerät) von Slave %1 für %2</translation></message>
<message><source>The device tried and failed: see its own diagnostics.</source><translation>Das Gerät ist bei der Ausführung gescheitert: Sehen Sie in seiner eigenen Diagnose nach.</translation></message>
<message><source>device busy</source><translation>Gerät beschäftigt</translation></message>
<message><source>Exception %3 (%4) from slave %1 for %2</source><translation>Exception %3 (%4) von Slave %1 für %2</translation></message>
<message><source>The device is working on something long: ask again later.</source><translation>Das Gerät bearbeitet eine längere Aufgabe: Fragen Sie später erneut an.</translation></message>
<message><source>gateway no path</source><translation>Gateway: kein Pfad</translation></message>
<message><source>Exception 10 (gateway path unavailable) for slave %1, %2</source><translation>Exception 10 (Gateway-Pfad nicht verfügbar) für Slave %1, %2</translation></message>
<message><source>Check the slave ID and the gateway's routing.</source><translation>Prüfen Sie die Slave-ID und das Routing des Gateways.</translation></message>
<message><source>gateway no response</source><translation>Gateway: keine Antwort</translation></message>
<message><source>Exception 11 (gateway target failed to respond) for slave %1, %2</source><translation>Exception 11 (Gateway-Ziel antwortet nicht) für Slave %1, %2</translation></message>
<message><source>Check the slave ID, and the line behind the gateway.</source><translation>Prüfen Sie die Slave-ID und die Leitung hinter dem Gateway.</translation></message>
<message><source>other exception</source><translation>andere Exception</translation></message>
<message><source>Look the code up in the device's manual.</source><translation>Schlagen Sie den Code im Handbuch des Geräts nach.</translation></message>
<message><source>The response has transaction id %1, not %2</source><translation>Die Antwort hat die Transaktions-ID %1 statt %2</translation></message>
<message><source>Turning Strict checking off (--lenient) accepts an id that is zero, byte-swapped or off by one.</source><translation>Ist „Strenge Prüfung“ aus (--lenient), wird eine ID akzeptiert, die null ist, vertauschte Bytes hat oder um eins abweicht.</translation></message>
<message><source>wrong slave id</source><translation>falsche Slave-ID</translation></message>
<message><source>The response has unit id %1, not %2</source><translation>Die Antwort hat die Unit-ID %1 statt %2</translation></message>
<message><source>wrong function</source><translation>falsche Funktion</translation></message>
<message><source>The response has function %1, not %2</source><translation>Die Antwort hat die Funktion %1 statt %2</translation></message>
<message><source>It may answer an earlier request: raise the response timeout.</source><translation>Sie gehört vielleicht zu einer früheren Anfrage: Erhöhen Sie den Antwort-Timeout.</translation></message>
<message><source>wrong echo</source><translation>falsches Echo</translation></message>
<message><source>The response repeats the %1 as %2, not %3</source><translation>Die Antwort wiederholt das Feld „%1“ als %2 statt %3</translation></message>
<message><source>response too short</source><translation>Antwort zu kurz</translation></message>
<message><source>The response PDU has %1 bytes and needs %2</source><translation>Die Antwort-PDU hat %1 Bytes und braucht %2</translation></message>
<message><source>The device cuts its response short: ask for fewer values.</source><translation>Das Gerät kürzt seine Antwort: Fragen Sie weniger Werte an.</translation></message>
<message><source>response too long</source><translation>Antwort zu lang</translation></message>
<message><source>The response PDU has %1 bytes where its fields fill %2</source><translation>Die Antwort-PDU hat %1 Bytes, ihre Felder füllen aber %2</translation></message>
<message><source>Turning Strict checking off (--lenient) ignores the rest.</source><translation>Ist „Strenge Prüfung“ aus (--lenient), wird der Rest ignoriert.</translation></message>
<message><source>not enough data</source><translation>zu wenige Daten</translation></message>
<message><source>The response has %1 data bytes; %2 were asked for</source><translation>Die Antwort hat %1 Datenbytes; angefragt waren %2</translation></message>
<message><source>Check the register types and the 32/64-bit settings.</source><translation>Prüfen Sie die Registertypen und die 32/64-Bit-Einstellungen.</translation></message>
<message><source>excess data</source><translation>zu viele Daten</translation></message>
<message><source>The response has %1 data bytes; only %2 were asked for. The surplus is %3</source><translation>Die Antwort hat %1 Datenbytes; angefragt waren nur %2. Überzählig ist %3</translation></message>
<message><source>Check the register types and the 32/64-bit settings. Turning Strict checking off (--lenient) ignores the rest.</source><translation>Prüfen Sie die Registertypen und die 32/64-Bit-Einstellungen. Ist „Strenge Prüfung“ aus (--lenient), wird der Rest ignoriert.</translation></message>
<message><source>bad byte count</source><translation>Byteanzahl falsch</translation></message>
<message><source>The response's byte count is %1; it must be %2 to %3</source><translation>Die Byteanzahl der Antwort ist %1; sie muss %2 bis %3 sein</translation></message>
<message><source>The device builds this response wrongly.</source><translation>Das Gerät baut diese Antwort falsch auf.</translation></message>
<message><source>bad response field</source><translation>Antwortfeld falsch</translation></message>
<message><source>The response's %1 is %2; it must be %3</source><translation>Das Feld „%1“ der Antwort ist %2; verlangt: %3</translation></message>
<message><source>The device builds this response wrongly. Turning Strict checking off (--lenient) accepts it if the rest can be read.</source><translation>Das Gerät baut diese Antwort falsch auf. Ist „Strenge Prüfung“ aus (--lenient), wird sie akzeptiert, sofern der Rest lesbar ist.</translation></message>
<message><source>unsupported function</source><translation>Funktion nicht unterstützt</translation></message>
<message><source>%1 is not supported</source><translation>%1 wird nicht unterstützt</translation></message>
<message><source>Use one of the standard functions.</source><translation>Verwenden Sie eine der Standardfunktionen.</translation></message>
<message><source>writes locked</source><translation>Schreiben gesperrt</translation></message>
<message><source>The write lock refused %1</source><translation>Von der Schreibsperre abgelehnt: %1</translation></message>
<message><source>Release the write lock if the write is meant.</source><translation>Heben Sie die Schreibsperre auf, wenn das Schreiben beabsichtigt ist.</translation></message>
<message><source>role may not write</source><translation>Rolle ohne Schreibrecht</translation></message>
<message><source>%1 may not write, because its certificate has %2</source><translation>%1 darf nicht schreiben, denn das Zertifikat enthält: %2</translation></message>
<message><source>Give it a certificate with one of the roles in write-roles.</source><translation>Geben Sie der Gegenstelle ein Zertifikat mit einer der Rollen in write-roles.</translation></message>
<message><source>no special register</source><translation>kein Sonderregister</translation></message>
<message><source>The device has no %1 register</source><translation>Das Gerät hat kein Register für %1</translation></message>
<message><source>Name one under Address Mapping and define a register there.</source><translation>Geben Sie unter „Adresszuordnung“ eines an, und definieren Sie an dieser Adresse ein Register.</translation></message>
<message><source>request size</source><translation>Anfragegröße</translation></message>
<message><source>The request PDU has %1 bytes where its fields need %2</source><translation>Die Anfrage-PDU hat %1 Bytes, ihre Felder brauchen aber %2</translation></message>
<message><source>The master builds this request wrongly. Turning Strict checking off (--lenient) ignores extra bytes.</source><translation>Der Master baut diese Anfrage falsch auf. Ist „Strenge Prüfung“ aus (--lenient), werden überzählige Bytes ignoriert.</translation></message>
<message><source>zero count</source><translation>Anzahl null</translation></message>
<message><source>The count is 0</source><translation>Die Anzahl ist 0</translation></message>
<message><source>Ask for at least one value, or turn Strict checking off.</source><translation>Fragen Sie mindestens einen Wert an, oder schalten Sie „Strenge Prüfung“ aus.</translation></message>
<message><source>count limit</source><translation>Anzahlgrenze</translation></message>
<message><source>A count of %1 is over the standard's limit of %2</source><translation>Die Anzahl %1 liegt über der Grenze des Standards von %2</translation></message>
<message><source>Ask for fewer values, or turn Check count limits off.</source><translation>Fragen Sie weniger Werte an, oder schalten Sie „Höchstanzahl prüfen“ aus.</translation></message>
<message><source>count overflow</source><translation>Anzahl zu groß</translation></message>
<message><source>A count of %1 does not fit the request's 16-bit field</source><translation>Die Anzahl %1 passt nicht in das 16-Bit-Feld der Anfrage</translation></message>
<message><source>Ask for fewer values.</source><translation>Fragen Sie weniger Werte an.</translation></message>
<message><source>byte count overflow</source><translation>Byteanzahl zu groß</translation></message>
<message><source>%1 data bytes do not fit a one-byte count</source><translation>%1 Datenbytes passen nicht in eine Anzahl von einem Byte Breite</translation></message>
<message><source>Ask for fewer values, or turn Allow long messages on at both ends.</source><translation>Fragen Sie weniger Werte an, oder schalten Sie auf beiden Seiten „Lange Nachrichten zulassen“ ein.</translation></message>
<message><source>exceeds pdu</source><translation>PDU überschritten</translation></message>
<message><source>The message would need a PDU of %1 bytes; Max PDU size is %2</source><translation>Die Nachricht bräuchte eine PDU mit %1 Bytes; „Max. PDU-Größe“ ist %2</translation></message>
<message><source>Ask for fewer values, or raise Max PDU size.</source><translation>Fragen Sie weniger Werte an, oder erhöhen Sie „Max. PDU-Größe“.</translation></message>
<message><source>count mismatch</source><translation>Anzahl passt nicht</translation></message>
<message><source>A count of %1 needs %2 data bytes, but the request has %3</source><translation>Die Anzahl %1 braucht %2 Datenbytes, die Anfrage hat aber %3</translation></message>
<message><source>Check the 32/64-bit settings at both ends. Turning Strict checking off (--lenient) ignores extra bytes.</source><translation>Prüfen Sie die 32/64-Bit-Einstellungen auf beiden Seiten. Ist „Strenge Prüfung“ aus (--lenient), werden überzählige Bytes ignoriert.</translation></message>
<message><source>bad coil value</source><translation>Coil-Wert ungültig</translation></message>
<message><source>A coil is written with 00 00 or ff 00, not %1</source><translation>Ein Coil wird mit 00 00 oder ff 00 geschrieben, nicht mit %1</translation></message>
<message><source>Turning Strict checking off (--lenient) takes any other value as on.</source><translation>Ist „Strenge Prüfung“ aus (--lenient), gilt jeder andere Wert als Ein.</translation></message>
<message><source>bad request field</source><translation>Anfragefeld falsch</translation></message>
<message><source>The request's %1 is %2; it must be %3</source><translation>Das Feld „%1“ der Anfrage ist %2; verlangt: %3</translation></message>
<message><source>The master builds this request wrongly.</source><translation>Der Master baut diese Anfrage falsch auf.</translation></message>
<message><source>bad file reference</source><translation>Dateiverweis falsch</translation></message>
<message><source>The file request's %1 is %2; it must be %3</source><translation>Das Feld „%1“ der Dateianfrage ist %2; verlangt: %3</translation></message>
<message><source>Correct the request. Turning Strict checking off (--lenient) allows addresses above 9999.</source><translation>Korrigieren Sie die Anfrage. Ist „Strenge Prüfung“ aus (--lenient), sind Adressen über 9999 erlaubt.</translation></message>
<message><source>record past standard</source><translation>Datensatz über Standard</translation></message>
<message><source>File record %1 is sent, although the standard ends at 9999</source><translation>Datei-Datensatz %1 wird gesendet, obwohl der Standard bei 9999 endet</translation></message>
<message><source>Check the record number. With Strict checking off, this is not mentioned.</source><translation>Prüfen Sie die Datensatznummer. Ist „Strenge Prüfung“ aus, wird dies nicht gemeldet.</translation></message>
<message><source>queue too long</source><translation>Warteschlange zu lang</translation></message>
<message><source>The queue's count register holds %1; a queue has at most 31 values</source><translation>Das Anzahlregister der Warteschlange enthält %1; eine Warteschlange hat höchstens 31 Werte</translation></message>
<message><source>Point the request at the register that holds the count.</source><translation>Richten Sie die Anfrage an das Register, das die Anzahl enthält.</translation></message>
<message><source>cannot mask</source><translation>nicht maskierbar</translation></message>
<message><source>%1 holds a float or a single bit, which cannot be masked</source><translation>%1 enthält eine Gleitkommazahl oder ein einzelnes Bit und ist daher nicht maskierbar</translation></message>
<message><source>Write the whole value instead.</source><translation>Schreiben Sie stattdessen den ganzen Wert.</translation></message>
<message><source>no such object</source><translation>Objekt fehlt</translation></message>
<message><source>Identification object %1 is not defined</source><translation>Das Identifikationsobjekt %1 ist nicht definiert</translation></message>
<message><source>Add it under Device Identification.</source><translation>Fügen Sie es unter „Geräteidentifikation“ hinzu.</translation></message>
<message><source>no such register</source><translation>Register fehlt</translation></message>
<message><source>No register is defined at %1</source><translation>Bei %1 ist kein Register definiert</translation></message>
<message><source>Add the register, or correct the master's address and count.</source><translation>Fügen Sie das Register hinzu, oder korrigieren Sie Adresse und Anzahl im Master.</translation></message>
<message><source>outside table</source><translation>außerhalb der Tabelle</translation></message>
<message><source>%1 is outside its table, which has %2 addresses</source><translation>%1 liegt außerhalb der Tabelle, die %2 Adressen hat</translation></message>
<message><source>Correct the address or count, or enlarge the table under Address Mapping.</source><translation>Korrigieren Sie Adresse oder Anzahl, oder vergrößern Sie die Tabelle unter „Adresszuordnung“.</translation></message>
<message><source>not writable</source><translation>nicht schreibbar</translation></message>
<message><source>%1 is not writable</source><translation>%1 ist nicht schreibbar</translation></message>
<message><source>Only coils, holding and file registers can be written; a simulated one must be marked Writable.</source><translation>Nur Coils, Holding- und Dateiregister lassen sich schreiben; simulierte müssen als „Schreibbar“ markiert sein.</translation></message>
<message><source>partial value</source><translation>Teilwert</translation></message>
<message><source>The transfer covers only part of the value at %1</source><translation>Die Übertragung umfasst nur einen Teil des Werts bei %1</translation></message>
<message><source>Check the 32/64-bit settings at both ends, or turn Whole values only off.</source><translation>Prüfen Sie die 32/64-Bit-Einstellungen auf beiden Seiten, oder schalten Sie „Nur vollständige Werte“ aus.</translation></message>
<message><source>broadcast read</source><translation>Broadcast-Lesen</translation></message>
<message><source>Slave ID 0 is a broadcast, which nobody answers, so it cannot read</source><translation>Slave-ID 0 ist ein Broadcast, den niemand beantwortet; damit lässt sich nicht lesen</translation></message>
<message><source>Use the device's own ID. If the device does answer to 0, turn Always responds on.</source><translation>Verwenden Sie die eigene ID des Geräts. Antwortet das Gerät doch auf 0, schalten Sie „Antwortet immer“ ein.</translation></message>
<message><source>other slave</source><translation>anderer Slave</translation></message>
<message><source>Slave ID %1 is not served here</source><translation>Slave-ID %1 wird hier nicht bedient</translation></message>
<message><source>Normal on a shared line. Otherwise make the slave IDs agree.</source><translation>Auf einer gemeinsamen Leitung normal. Gleichen Sie sonst die Slave-IDs an.</translation></message>
<message><source>broadcast unanswered</source><translation>Broadcast unbeantwortet</translation></message>
<message><source>A broadcast gets no response</source><translation>Ein Broadcast erhält keine Antwort</translation></message>
<message><source>Turn Always responds on to answer broadcasts.</source><translation>Schalten Sie „Antwortet immer“ ein, um Broadcasts zu beantworten.</translation></message>
<message><source>answered broadcast</source><translation>Broadcast beantwortet</translation></message>
<message><source>A write to ID 0 is a broadcast, so it went to all %1 simulated devices</source><translation>Schreiben an ID 0 ist ein Broadcast und ging daher an alle %1 simulierten Geräte</translation></message>
<message><source>Have the master use the device's own ID, if it means only one.</source><translation>Lassen Sie den Master die eigene ID des Geräts verwenden, wenn er nur eines meint.</translation></message>
<message><source>listen only</source><translation>nur mithören</translation></message>
<message><source>Slave %1 is in listen-only mode</source><translation>Slave %1 ist im Modus „Nur mithören“ (Listen Only)</translation></message>
<message><source>Send Diagnostics sub-function 1, or stop and run again.</source><translation>Senden Sie die Diagnose-Unterfunktion 1, oder stoppen und starten Sie erneut.</translation></message>
<message><source>duplicate request</source><translation>doppelte Anfrage</translation></message>
<message><source>The master repeated its request before the response was ready</source><translation>Der Master wiederholte seine Anfrage, bevor die Antwort bereit war</translation></message>
<message><source>Raise the master's timeout.</source><translation>Erhöhen Sie den Timeout des Masters.</translation></message>
<message><source>request overtaken</source><translation>Anfrage überholt</translation></message>
<message><source>The master sent a new request before the response was ready</source><translation>Der Master sandte eine neue Anfrage, bevor die Antwort bereit war</translation></message>
<message><source>Raise the master's timeout. Only TCP packets allow several requests at once.</source><translation>Erhöhen Sie den Timeout des Masters. Nur TCP-Pakete erlauben mehrere Anfragen zugleich.</translation></message>
<message><source>request flood</source><translation>Anfrageflut</translation></message>
<message><source>Dropped a request: %1 from this master are waiting already</source><translation>Anfrage verworfen: Von diesem Master warten bereits %1</translation></message>
<message><source>Make the master wait for its responses.</source><translation>Lassen Sie den Master auf seine Antworten warten.</translation></message>
<message><source>listening only</source><translation>hört nur mit</translation></message>
<message><source>The monitor only listens, so it sends nothing</source><translation>Der Monitor hört nur mit und sendet daher nichts</translation></message>
<message><source>Use Master mode, or let the monitor relay.</source><translation>Verwenden Sie den Modus Master, oder lassen Sie den Monitor weiterleiten.</translation></message>
<message><source>not a frame</source><translation>kein Frame</translation></message>
<message><source>%1 bytes belong to no frame</source><translation>%1 Bytes gehören zu keinem Frame</translation></message>
<message><source>Normal once, when listening begins in mid-frame. Otherwise check the speed, parity, packet type and wiring.</source><translation>Einmalig normal, wenn das Mithören mitten im Frame beginnt. Prüfen Sie sonst Baudrate, Parität, Pakettyp und Verdrahtung.</translation></message>
<message><source>unanswered</source><translation>unbeantwortet</translation></message>
<message><source>No response from slave %1 was heard</source><translation>Von Slave %1 wurde keine Antwort gehört</translation></message>
<message><source>The slave is absent or silent, or its side of the line is not tapped.</source><translation>Der Slave fehlt oder schweigt, oder seine Seite der Leitung wird nicht abgegriffen.</translation></message>
<message><source>doubtful response</source><translation>unsichere Antwort</translation></message>
<message><source>It is not certain which request this frame of slave %1 answers, so its values are not used</source><translation>Es ist unsicher, welche Anfrage dieser Frame von Slave %1 beantwortet; daher werden seine Werte nicht verwendet</translation></message>
<message><source>Nothing to do if it is rare. Otherwise look for lost frames and timeouts.</source><translation>Kommt es selten vor, ist nichts zu tun. Suchen Sie sonst nach verlorenen Frames und Timeouts.</translation></message>
<message><source>crossed response</source><translation>Antwort überkreuzt</translation></message>
<message><source>Slave %1 answered after the next request had been sent</source><translation>Slave %1 antwortete, als die nächste Anfrage schon gesendet war</translation></message>
<message><source>Raise the master's timeout, and check for a second master on the line.</source><translation>Erhöhen Sie den Timeout des Masters, und suchen Sie nach einem zweiten Master an der Leitung.</translation></message>
<message><source>no route</source><translation>keine Route</translation></message>
<message><source>There is no one way to slave %1: %2</source><translation>Es gibt keinen eindeutigen Weg zu Slave %1: %2</translation></message>
<message><source>Add a device with this ID and choose its interface, or listen to one line at a time.</source><translation>Fügen Sie ein Gerät mit dieser ID hinzu und wählen Sie seine Schnittstelle, oder hören Sie jeweils nur eine Leitung mit.</translation></message>
<message><source>passes all ids</source><translation>leitet alle IDs weiter</translation></message>
<message><source>Every request on %1 is passed on, whichever slave it is for</source><translation>Jede Anfrage auf %1 wird weitergeleitet, gleich für welchen Slave</translation></message>
<message><source>If other slaves are on this bus, name the IDs to pass on (--id, or the setting ids).</source><translation>Sind weitere Slaves an diesem Bus, nennen Sie die weiterzuleitenden IDs (--id oder die Einstellung ids).</translation></message>
<message><source>mirror only reads</source><translation>Spiegel nur lesbar</translation></message>
<message><source>The mirror does not serve %1</source><translation>Der Spiegel bedient %1 nicht</translation></message>
<message><source>It answers functions 1 to 4 only. Nothing reaches the line.</source><translation>Er beantwortet nur die Funktionen 1 bis 4. Nichts gelangt auf die Leitung.</translation></message>
<message><source>slave not heard</source><translation>Slave nicht gehört</translation></message>
<message><source>No response of slave %1 has been heard on the line</source><translation>Auf der Leitung wurde keine Antwort von Slave %1 gehört</translation></message>
<message><source>Check the slave ID. The mirror has only what the line's own master asks for.</source><translation>Prüfen Sie die Slave-ID. Der Spiegel hat nur, was der Master der Leitung selbst anfragt.</translation></message>
<message><source>not heard</source><translation>nicht gehört</translation></message>
<message><source>%1 of slave %2 has not been heard on the line</source><translation>%1 von Slave %2 wurde auf der Leitung nicht gehört</translation></message>
<message><source>Ask only for what the line's own master reads or writes; Heard Devices lists it.</source><translation>Fragen Sie nur an, was der Master der Leitung selbst liest oder schreibt; „Gehörte Geräte“ listet es auf.</translation></message>
<message><source>heard too long ago</source><translation>zu lange nicht gehört</translation></message>
<message><source>%1 of slave %2 was last heard %3 ms ago</source><translation>%1 von Slave %2 wurde zuletzt vor %3 ms gehört</translation></message>
<message><source>The line's master has stopped asking for it, or asks less often than Mirror stale time allows.</source><translation>Der Master der Leitung fragt es nicht mehr an, oder seltener, als „Spiegel veraltet nach“ erlaubt.</translation></message>
<message><source>no longer known</source><translation>nicht mehr bekannt</translation></message>
<message><source>The value of %1 of slave %2 is no longer known: its last read failed, or the line was lost</source><translation>Der Wert von %1 von Slave %2 ist nicht mehr bekannt: Das letzte Lesen schlug fehl, oder die Leitung fiel aus</translation></message>
<message><source>It is served again once the master has read it.</source><translation>Er wird wieder geliefert, sobald der Master ihn gelesen hat.</translation></message>
<message><source>nothing learned</source><translation>nichts gelernt</translation></message>
<message><source>No values were heard, so there is no device to clone</source><translation>Es wurden keine Werte gehört, daher gibt es kein Gerät zum Klonen</translation></message>
<message><source>It takes a request together with its response.</source><translation>Dazu ist eine Anfrage samt ihrer Antwort nötig.</translation></message>
<message><source>device offline</source><translation>Gerät offline</translation></message>
<message><source>Slave %1 is switched offline</source><translation>Slave %1 ist offline geschaltet</translation></message>
<message><source>Switch it back on the Devices page.</source><translation>Schalten Sie ihn auf der Seite „Geräte“ wieder ein.</translation></message>
<message><source>not recorded</source><translation>nicht aufgezeichnet</translation></message>
<message><source>The recording %1 has no values for %2</source><translation>Die Aufzeichnung %1 hat keine Werte für %2</translation></message>
<message><source>Name the recorded register under Recorded as.</source><translation>Nennen Sie das aufgezeichnete Register unter „Aufgezeichnet als“.</translation></message>
<message><source>injected fault</source><translation>simulierte Störung</translation></message>
<message><source>Injected by "%1": %2</source><translation>Ausgelöst durch „%1“: %2</translation></message>
<message><source>Switch the rule off on the Faults page.</source><translation>Schalten Sie die Regel auf der Seite „Störungen“ aus.</translation></message>
<message><source>fault cannot apply</source><translation>Störung nicht anwendbar</translation></message>
<message><source>The fault "%1" is left out: it needs %2</source><translation>Die Störung „%1“ wird ausgelassen. Voraussetzung: %2</translation></message>
<message><source>Choose another fault, or another packet or interface type.</source><translation>Wählen Sie eine andere Störung oder einen anderen Paket- oder Schnittstellentyp.</translation></message>
<message><source>tests failed</source><translation>Tests fehlgeschlagen</translation></message>
<message><source>%1 of %2 steps failed</source><translation>%1 von %2 Schritten fehlgeschlagen</translation></message>
<message><source>Each failure shows what was expected and what came.</source><translation>Jeder Fehlschlag zeigt, was erwartet wurde und was kam.</translation></message>
<message><source>cannot control</source><translation>nicht steuerbar</translation></message>
<message><source>Cannot open the control socket %1: %2</source><translation>Der Steuer-Socket %1 lässt sich nicht öffnen: %2</translation></message>
<message><source>Choose another name.</source><translation>Wählen Sie einen anderen Namen.</translation></message>
<message><source>control refused</source><translation>Steuerung abgelehnt</translation></message>
<message><source>The call is refused: %1</source><translation>Der Aufruf wird abgelehnt: %1</translation></message>
<message><source>Put that right, then call again.</source><translation>Beheben Sie das, und wiederholen Sie dann den Aufruf.</translation></message>
<message><source>never answers</source><translation>antwortet nie</translation></message>
<message><source>Slave %1 never answers (requests: %2)</source><translation>Slave %1 antwortet nie (Anfragen: %2)</translation></message>
<message><source>Check its power, wiring and ID, or take it off the master's list: each try holds the line up.</source><translation>Prüfen Sie Versorgung, Verdrahtung und ID, oder nehmen Sie ihn aus der Liste des Masters: Jeder Versuch hält die Leitung auf.</translation></message>
<message><source>often silent</source><translation>oft stumm</translation></message>
<message><source>Slave %1 left %2 of %3 requests unanswered</source><translation>Slave %1 ließ %2 von %3 Anfragen unbeantwortet</translation></message>
<message><source>Check its wiring, and compare the master's timeout with its longest response time.</source><translation>Prüfen Sie seine Verdrahtung, und vergleichen Sie den Timeout des Masters mit seiner längsten Antwortzeit.</translation></message>
<message><source>always refused</source><translation>immer abgelehnt</translation></message>
<message><source>Slave %1 refuses every %2, most recently with exception %3 (%4)</source><translation>Slave %1 lehnt jede Anfrage mit %2 ab, zuletzt mit Exception %3 (%4)</translation></message>
<message><source>Correct the master's table, address or count.</source><translation>Korrigieren Sie Tabelle, Adresse oder Anzahl im Master.</translation></message>
<message><source>often refused</source><translation>oft abgelehnt</translation></message>
<message><source>Slave %1 refused %2 of %3 requests with %4, most recently with exception %5 (%6)</source><translation>Slave %1 lehnte %2 von %3 Anfragen mit %4 ab, zuletzt mit Exception %5 (%6)</translation></message>
<message><source>Some of the master's addresses or counts do not suit the slave. The log shows which.</source><translation>Einige Adressen oder Anzahlen des Masters passen nicht zum Slave. Das Protokoll zeigt, welche.</translation></message>
<message><source>another master</source><translation>anderer Master</translation></message>
<message><source>Another master is on this line (its requests heard: %1)</source><translation>Ein anderer Master ist an dieser Leitung (von ihm gehörte Anfragen: %1)</translation></message>
<message><source>A serial line takes one master. Disconnect one, or only listen.</source><translation>Eine serielle Leitung verträgt nur einen Master. Trennen Sie einen, oder hören Sie nur mit.</translation></message>
<message><source>requests cross</source><translation>Anfragen überkreuzt</translation></message>
<message><source>Another master is on this line, or the master gives up too soon: %1 responses came after the next request</source><translation>Ein anderer Master ist an dieser Leitung, oder der Master gibt zu früh auf: %1 Antworten kamen nach der nächsten Anfrage</translation></message>
<message><source>Look for a second master; otherwise raise the master's timeout.</source><translation>Suchen Sie nach einem zweiten Master; erhöhen Sie sonst den Timeout des Masters.</translation></message>
<message><source>damaged frames</source><translation>beschädigte Frames</translation></message>
<message><source>%1 in 100 frames have a bad checksum</source><translation>%1 von 100 Frames haben eine falsche Prüfsumme</translation></message>
<message><source>Check termination, bias and shielding, and that no two devices share an ID.</source><translation>Prüfen Sie Abschluss, Bias und Schirmung, und dass keine zwei Geräte dieselbe ID haben.</translation></message>
<message><source>nothing decodes</source><translation>nichts dekodierbar</translation></message>
<message><source>%1 bytes were heard, but not one frame</source><translation>%1 Bytes wurden gehört, aber kein einziger Frame</translation></message>
<message><source>Check the speed, parity and packet type, and try swapping the A and B wires.</source><translation>Prüfen Sie Baudrate, Parität und Pakettyp, und tauschen Sie versuchsweise die Adern A und B.</translation></message>
<message><source>only responses</source><translation>nur Antworten</translation></message>
<message><source>%1 responses were heard, but no request</source><translation>%1 Antworten wurden gehört, aber keine Anfrage</translation></message>
<message><source>The master's direction is not tapped, and values cannot be placed without it.</source><translation>Die Senderichtung des Masters wird nicht abgegriffen, und ohne sie lassen sich Werte nicht zuordnen.</translation></message>
<message><source>line saturated</source><translation>Leitung ausgelastet</translation></message>
<message><source>The line is busy %1 percent of the time</source><translation>Die Leitung ist %1 Prozent der Zeit belegt</translation></message>
<message><source>More polling will not fit: raise the speed, or ask for less.</source><translation>Mehr Polling passt nicht: Erhöhen Sie die Baudrate, oder fragen Sie weniger an.</translation></message>
<message><source>bad encoding</source><translation>Kodierung ungültig</translation></message>
<message><source>The bytes %1 are not a valid %2</source><translation>Die Bytes %1 sind nicht gültig als %2</translation></message>
<message><source>Check the register's address, type and byte order.</source><translation>Prüfen Sie Adresse, Typ und Bytefolge des Registers.</translation></message>
<message><source>value flagged</source><translation>Wert markiert</translation></message>
<message><source>The device marks the value %1 with status %2 instead of 1 (valid)</source><translation>Das Gerät markiert den Wert %1 mit Status %2 statt 1 (gültig)</translation></message>
<message><source>Look the status up in the device's manual.</source><translation>Schlagen Sie den Status im Handbuch des Geräts nach.</translation></message>
<message><source>no scale factor</source><translation>kein Skalierungsfaktor</translation></message>
<message><source>The power of ten at address %1 is unread or not within -20 to 20</source><translation>Die Zehnerpotenz an Adresse %1 ist nicht gelesen oder liegt nicht im Bereich -20 bis 20</translation></message>
<message><source>Read the register first, and check the address of its scale factor.</source><translation>Lesen Sie zuerst das Register, und prüfen Sie die Adresse seines Skalierungsfaktors.</translation></message>
<message><source>parts apart</source><translation>Teile getrennt</translation></message>
<message><source>Its words or its scale factor came in separate responses, which may not belong together</source><translation>Seine Wörter oder sein Skalierungsfaktor kamen in getrennten Antworten, die vielleicht nicht zusammengehören</translation></message>
<message><source>Have the master read the value in one request, and its factor in the same one or both before and after it.</source><translation>Lassen Sie den Master den Wert in einer Anfrage lesen, und den Faktor in derselben oder sowohl davor als auch danach.</translation></message>
<message><source>scale changed</source><translation>Skalierung geändert</translation></message>
<message><source>The power of ten at address %1 changed while the value was being read</source><translation>Die Zehnerpotenz an Adresse %1 änderte sich, während der Wert gelesen wurde</translation></message>
<message><source>Read it again.</source><translation>Lesen Sie ihn erneut.</translation></message>
<message><source>words changed</source><translation>Wörter geändert</translation></message>
<message><source>Its words came in separate responses, and changed between them</source><translation>Seine Wörter kamen in getrennten Antworten und änderten sich dazwischen</translation></message>
<message><source>The next reading will do. If it happens often, allow requests that are long enough for all its words.</source><translation>Das nächste Lesen genügt. Kommt es oft vor, erlauben Sie Anfragen, die für alle seine Wörter lang genug sind.</translation></message>
<message><source>bad value</source><translation>Wert ungültig</translation></message>
<message><source>"%1" is not valid for %2: expected %3</source><translation>„%1“ ist nicht gültig (%2). Erwartet: %3</translation></message>
<message><source>Correct the value.</source><translation>Korrigieren Sie den Wert.</translation></message>
<message><source>bad hex</source><translation>Hex ungültig</translation></message>
<message><source>"%1" at character %2 is not hex bytes</source><translation>„%1“ bei Zeichen %2 ist keine Folge von Hex-Bytes</translation></message>
<message><source>Write two hex digits a byte: 01 03 00 0a.</source><translation>Geben Sie zwei Hex-Ziffern je Byte ein: 01 03 00 0a.</translation></message>
<message><source>value between steps</source><translation>Wert zwischen Stufen</translation></message>
<message><source>The register cannot hold %1; the nearest value is %2</source><translation>Das Register kann %1 nicht darstellen; der nächstliegende Wert ist %2</translation></message>
<message><source>Enter a value that it can hold, or check its type and scale.</source><translation>Geben Sie einen darstellbaren Wert ein, oder prüfen Sie Typ und Skalierung.</translation></message>
<message><source>read only</source><translation>nur lesen</translation></message>
<message><source>%1 is marked read-only</source><translation>%1 ist mit „Nur lesen“ markiert</translation></message>
<message><source>Clear its setting read-only if the write is meant.</source><translation>Schalten Sie seine Einstellung read-only aus, wenn das Schreiben beabsichtigt ist.</translation></message>
<message><source>outside limits</source><translation>außerhalb der Grenzen</translation></message>
<message><source>%1 is outside the limits of %2: %3</source><translation>%1 liegt außerhalb der Grenzen von %2: %3</translation></message>
<message><source>Check the value, or change the register's Minimum and Maximum.</source><translation>Prüfen Sie den Wert, oder ändern Sie Minimum und Maximum des Registers.</translation></message>
<message><source>writes own scale</source><translation>schreibt eigene Skalierung</translation></message>
<message><source>The same write changes the power of ten that %1 depends on</source><translation>Derselbe Schreibzugriff ändert die Zehnerpotenz, von der %1 abhängt</translation></message>
<message><source>Write the scale factor first, by itself.</source><translation>Schreiben Sie zuerst den Skalierungsfaktor allein.</translation></message>
<message><source>no value to write</source><translation>kein Schreibwert</translation></message>
<message><source>%1 has no value to write</source><translation>%1 hat keinen Wert zum Schreiben</translation></message>
<message><source>Type one into its Value cell, then press Write.</source><translation>Geben Sie einen in die Zelle „Wert“ ein, und drücken Sie dann „Schreiben“.</translation></message>
<message><source>unknown setting</source><translation>Einstellung unbekannt</translation></message>
<message><source>There is no setting "%1" here; the nearest are: %2</source><translation>Hier gibt es keine Einstellung „%1“; am ähnlichsten sind: %2</translation></message>
<message><source>Correct the name.</source><translation>Korrigieren Sie den Namen.</translation></message>
<message><source>bad endpoint</source><translation>Endpunkt ungültig</translation></message>
<message><source>"%1" is not an endpoint: %2</source><translation>„%1“ ist kein Endpunkt: %2</translation></message>
<message><source>Use tcp://HOST[:PORT], udp://HOST[:PORT] or serial:PORT.</source><translation>Verwenden Sie tcp://HOST[:PORT], udp://HOST[:PORT] oder serial:PORT.</translation></message>
<message><source>bad tag</source><translation>Tag ungültig</translation></message>
<message><source>The tag address "%1" is wrong at character %2: expected %3</source><translation>Die Tag-Adresse „%1“ ist bei Zeichen %2 falsch. Erwartet: %3</translation></message>
<message><source>Tag addresses look like f3.100, U3-6.#50CE.2 or x4.F3.1008.</source><translation>Tag-Adressen sehen so aus: f3.100, U3-6.#50CE.2 oder x4.F3.1008.</translation></message>
<message><source>honeywell tag</source><translation>Honeywell-Tag</translation></message>
<message><source>The tag address "%1" uses function 20 without naming a file</source><translation>Die Tag-Adresse „%1“ verwendet Funktion 20, ohne eine Datei zu nennen</translation></message>
<message><source>Define it under File Registers, with the file and record from the device's manual.</source><translation>Definieren Sie sie unter „Dateiregister“, mit Datei und Datensatz aus dem Handbuch des Geräts.</translation></message>
<message><source>dummy request gap</source><translation>Lücke bei Dummy-Anfrage</translation></message>
<message><source>Dummy request mode needs a register at every address, but %1 has none</source><translation>Der Dummy-Anfragemodus braucht an jeder Adresse ein Register, aber %1 hat keines</translation></message>
<message><source>Define all registers from address 0 on, in the order that the device sends them.</source><translation>Definieren Sie alle Register ab Adresse 0, in der Reihenfolge, in der das Gerät sie sendet.</translation></message>
<message><source>bad arguments</source><translation>Argumente ungültig</translation></message>
<message><source>Add --help to see what the command takes.</source><translation>Mit --help sehen Sie, was der Befehl annimmt.</translation></message>
<message><source>unmapped address</source><translation>Adresse nicht zugeordnet</translation></message>
<message><source>Model address %1 is in no table</source><translation>Die Modelladresse %1 liegt in keiner Tabelle</translation></message>
<message><source>Correct the address, or choose the device's mapping under Address Mapping.</source><translation>Korrigieren Sie die Adresse, oder wählen Sie die Zuordnung des Geräts unter „Adresszuordnung“.</translation></message>
<message><source>mixed sizes</source><translation>Größen gemischt</translation></message>
<message><source>%1 and %2 must have the same size</source><translation>%1 und %2 müssen gleich groß sein</translation></message>
<message><source>Give them types of one size, or change the address mapping or the 32/64-bit settings.</source><translation>Geben Sie ihnen Typen gleicher Größe, oder ändern Sie die Adresszuordnung oder die 32/64-Bit-Einstellungen.</translation></message>
<message><source>registers overlap</source><translation>Register überlappen</translation></message>
<message><source>%1 and %2 overlap</source><translation>%1 und %2 überlappen sich</translation></message>
<message><source>Fine for two views of the same data; otherwise correct the address or the type.</source><translation>Für zwei Sichten auf dieselben Daten in Ordnung; korrigieren Sie sonst Adresse oder Typ.</translation></message>
<message><source>duplicate name</source><translation>Name doppelt</translation></message>
<message><source>Another %1 is already named "%2"</source><translation>Der Name „%2“ ist bereits vergeben (%1)</translation></message>
<message><source>unknown name</source><translation>Name unbekannt</translation></message>
<message><source>There is no %1 named "%2"</source><translation>Nicht vorhanden: %1 mit dem Namen „%2“</translation></message>
<message><source>Correct the name, or add the missing item.</source><translation>Korrigieren Sie den Namen, oder fügen Sie das fehlende Element hinzu.</translation></message>
<message><source>in use</source><translation>in Verwendung</translation></message>
<message><source>"%1" cannot be deleted while "%2" uses it</source><translation>„%1“ kann nicht gelöscht werden, solange „%2“ es verwendet</translation></message>
<message><source>Point that one elsewhere, or delete it first.</source><translation>Ändern Sie dort den Verweis, oder löschen Sie zuerst jenes Element.</translation></message>
<message><source>duplicate slave id</source><translation>Slave-ID doppelt</translation></message>
<message><source>"%1" and "%2" both answer to slave ID %3 on "%4"</source><translation>„%1“ und „%2“ antworten beide auf Slave-ID %3 an „%4“</translation></message>
<message><source>Give one another ID, or serve them on different interfaces.</source><translation>Geben Sie einem eine andere ID, oder betreiben Sie sie an verschiedenen Schnittstellen.</translation></message>
<message><source>over limit</source><translation>über der Grenze</translation></message>
<message><source>Too many %1: the limit is %2</source><translation>Zu viele %1: Die Grenze ist %2</translation></message>
<message><source>Keep within the limit, in several parts if need be.</source><translation>Bleiben Sie innerhalb der Grenze, notfalls in mehreren Teilen.</translation></message>
<message><source>cannot read</source><translation>Lesefehler</translation></message>
<message><source>Cannot read the file: %1</source><translation>Die Datei lässt sich nicht lesen: %1</translation></message>
<message><source>Check the path and its permissions.</source><translation>Prüfen Sie den Pfad und seine Zugriffsrechte.</translation></message>
<message><source>cannot write</source><translation>Schreibfehler</translation></message>
<message><source>Cannot write the file: %1</source><translation>Die Datei lässt sich nicht schreiben: %1</translation></message>
<message><source>Check the folder's permissions and free space, or choose another place.</source><translation>Prüfen Sie Zugriffsrechte und freien Platz des Ordners, oder wählen Sie einen anderen Ort.</translation></message>
<message><source>spreadsheet file</source><translation>Tabellendatei</translation></message>
<message><source>This is a workbook or an archive, and cannot be read here</source><translation>Dies ist eine Arbeitsmappe oder ein Archiv und kann hier nicht gelesen werden</translation></message>
<message><source>A register map opens with Import; if that gives this message, the file is cut short. Save anything else as CSV.</source><translation>Eine Registerliste öffnen Sie mit „Importieren“; erscheint dabei diese Meldung, ist die Datei abgeschnitten. Speichern Sie alles andere als CSV.</translation></message>
<message><source>bad xml</source><translation>XML ungültig</translation></message>
<message><source>Correct the file in a text editor.</source><translation>Korrigieren Sie die Datei in einem Texteditor.</translation></message>
<message><source>newer format</source><translation>neueres Format</translation></message>
<message><source>The file has format version %1, and this Coilbox reads up to version %2</source><translation>Die Datei hat die Formatversion %1, dieses Coilbox liest aber nur bis Version %2</translation></message>
<message><source>Open it with a later Coilbox.</source><translation>Öffnen Sie sie mit einem neueren Coilbox.</translation></message>
<message><source>settings conflict</source><translation>Einstellungskonflikt</translation></message>
<message><source>%1="%2" is used, although the simulation attribute says "%3"</source><translation>%1="%2" wird verwendet, obwohl das Attribut simulation „%3“ angibt</translation></message>
<message><source>Delete the simulation attribute, or save the file from the window.</source><translation>Löschen Sie das Attribut simulation, oder speichern Sie die Datei aus dem Fenster.</translation></message>
<message><source>order dropped</source><translation>Bytefolge verworfen</translation></message>
<message><source>The byte order CDAB does not apply to a text, so ABCD is used</source><translation>Die Bytefolge CDAB gilt nicht für Text, daher wird ABCD verwendet</translation></message>
<message><source>Save the file from the window, or delete the order there.</source><translation>Speichern Sie die Datei aus dem Fenster, oder löschen Sie darin die Bytefolge.</translation></message>
<message><source>bad csv</source><translation>CSV ungültig</translation></message>
<message><source>Correct the file in a text editor or a spreadsheet.</source><translation>Korrigieren Sie die Datei in einem Texteditor oder einer Tabellenkalkulation.</translation></message>
<message><source>not a recording</source><translation>keine Aufzeichnung</translation></message>
<message><source>The file exists and is not a recording, so it is left alone</source><translation>Die Datei existiert und ist keine Aufzeichnung, daher bleibt sie unverändert</translation></message>
<message><source>recording mismatch</source><translation>Aufzeichnung passt nicht</translation></message>
<message><source>The recording has no column for %1</source><translation>Die Aufzeichnung hat keine Spalte für %1</translation></message>
<message><source>Record to a new file, or to SQLite, which takes new registers at any time.</source><translation>Zeichnen Sie in eine neue Datei auf, oder in SQLite, das jederzeit neue Register aufnimmt.</translation></message>
<message><source>recording failed</source><translation>Aufzeichnungsfehler</translation></message>
<message><source>Passes are not being recorded: %1</source><translation>Durchläufe werden nicht aufgezeichnet: %1</translation></message>
<message><source>Free some disk space; recording then goes on by itself. Polling is not affected.</source><translation>Geben Sie Speicherplatz frei; die Aufzeichnung läuft dann von selbst weiter. Das Polling ist nicht betroffen.</translation></message>
<message><source>nothing to record</source><translation>nichts aufzuzeichnen</translation></message>
<message><source>No register is defined whose value could be recorded</source><translation>Es ist kein Register definiert, dessen Wert aufgezeichnet werden könnte</translation></message>
<message><source>Add or import registers first.</source><translation>Fügen Sie zuerst Register hinzu, oder importieren Sie welche.</translation></message>
<message><source>recording damaged</source><translation>Aufzeichnung beschädigt</translation></message>
<message><source>Only part of the recording is used (%1). Rows read: %2, the last from %3</source><translation>Nur ein Teil der Aufzeichnung wird verwendet (%1). Gelesene Zeilen: %2, die letzte von %3</translation></message>
<message><source>Copy the file again from where it was recorded, if you can.</source><translation>Kopieren Sie die Datei nach Möglichkeit erneut vom Ort der Aufzeichnung.</translation></message>
<message><source>not a capture</source><translation>kein Mitschnitt</translation></message>
<message><source>This cannot be read as a capture: %1</source><translation>Dies lässt sich nicht als Mitschnitt lesen: %1</translation></message>
<message><source>Save it from Wireshark as pcap or pcapng, uncompressed, with Ethernet, IP or serial packets.</source><translation>Speichern Sie ihn aus Wireshark als pcap oder pcapng, unkomprimiert, mit Ethernet-, IP- oder seriellen Paketen.</translation></message>
<message><source>capture cut short</source><translation>Mitschnitt abgeschnitten</translation></message>
<message><source>The capture is cut short or damaged after %1 packets: %2</source><translation>Der Mitschnitt ist nach %1 Paketen abgeschnitten oder beschädigt: %2</translation></message>
<message><source>All packets before that point were read.</source><translation>Alle Pakete vor dieser Stelle wurden gelesen.</translation></message>
<message><source>capture gap</source><translation>Lücke im Mitschnitt</translation></message>
<message><source>The capture lacks %1 bytes of a connection</source><translation>Dem Mitschnitt fehlen %1 Bytes einer Verbindung</translation></message>
<message><source>Capture whole packets, and on a mirror port that keeps up.</source><translation>Schneiden Sie ganze Pakete mit, und zwar an einem Mirror-Port, der schnell genug ist.</translation></message>
<message><source>no modbus found</source><translation>kein Modbus gefunden</translation></message>
<message><source>None of the %1 packets holds Modbus</source><translation>Keines der %1 Pakete enthält Modbus</translation></message>
<message><source>Capture on the master or on a switch's mirror port. Encrypted traffic cannot be read.</source><translation>Schneiden Sie am Master oder am Mirror-Port eines Switches mit. Verschlüsselter Verkehr ist nicht lesbar.</translation></message>
<message><source>ambiguous addresses</source><translation>Adressen mehrdeutig</translation></message>
<message><source>Address %1 could be a Modicon reference or a message address</source><translation>Die Adresse %1 kann eine Modicon-Referenz oder eine Protokolladresse sein</translation></message>
<message><source>Import it with --addresses modicon if 40001 means holding register 0, or with --addresses wire if it is sent as it is.</source><translation>Importieren Sie mit --addresses modicon, wenn 40001 das Holding-Register 0 meint, oder mit --addresses wire, wenn die Adresse unverändert gesendet wird.</translation></message>
<message><source>ambiguous scale</source><translation>Skalierung mehrdeutig</translation></message>
<message><source>The scale %1 could multiply the register value or divide it</source><translation>Die Skalierung %1 kann den Registerwert multiplizieren oder dividieren</translation></message>
<message><source>Import it with --scale multiply or --scale divide.</source><translation>Importieren Sie mit --scale multiply oder --scale divide.</translation></message>
<message><source>ambiguous columns</source><translation>Spalten mehrdeutig</translation></message>
<message><source>Head the right column Address, or import it with --columns address=NUMBER.</source><translation>Geben Sie der richtigen Spalte die Überschrift Address, oder importieren Sie mit --columns address=NUMBER.</translation></message>
<message><source>addresses assumed</source><translation>Adressen vermutet</translation></message>
<message><source>If the device's manual says otherwise, import with --addresses wire, one-based, modicon or model.</source><translation>Sagt das Handbuch des Geräts etwas anderes, importieren Sie mit --addresses wire, one-based, modicon oder model.</translation></message>
<message><source>table assumed</source><translation>Tabelle vermutet</translation></message>
<message><source>The file does not name the table, so the rows are taken as %1</source><translation>Die Datei nennt die Tabelle nicht, daher gelten die Zeilen als %1</translation></message>
<message><source>If the device's manual says otherwise, import with --table.</source><translation>Sagt das Handbuch des Geräts etwas anderes, importieren Sie mit --table.</translation></message>
<message><source>import assumed</source><translation>Annahme beim Import</translation></message>
<message><source>Compare a value or two with the device's own display.</source><translation>Vergleichen Sie ein, zwei Werte mit der Anzeige am Gerät.</translation></message>
<message><source>not a register</source><translation>kein Register</translation></message>
<message><source>If it is a register, add it by hand.</source><translation>Ist es ein Register, fügen Sie es von Hand hinzu.</translation></message>
<message><source>ambiguous order</source><translation>Bytefolge mehrdeutig</translation></message>
<message><source>The byte order "%1" is not clear (rows: %2)</source><translation>Die Bytefolge „%1“ ist nicht eindeutig (Zeilen: %2)</translation></message>
<message><source>Import it with --order ABCD, CDAB, BADC or DCBA, which then holds for those rows.</source><translation>Importieren Sie mit --order ABCD, CDAB, BADC oder DCBA; das gilt dann für diese Zeilen.</translation></message>
<message><source>ambiguous table</source><translation>Tabelle mehrdeutig</translation></message>
<message><source>The table "%1" is not known (rows: %2)</source><translation>Die Tabelle „%1“ ist unbekannt (Zeilen: %2)</translation></message>
<message><source>Import it with --table, which then holds for those rows.</source><translation>Importieren Sie mit --table; das gilt dann für diese Zeilen.</translation></message>
<message><source>columns unused</source><translation>Spalten ungenutzt</translation></message>
<message><source>Not used: %1</source><translation>Nicht verwendet: %1</translation></message>
<message><source>To use one, give it a role above the preview or with --columns.</source><translation>Um eine zu verwenden, geben Sie ihr über der Vorschau oder mit --columns eine Rolle.</translation></message>
<message><source>numbers unused</source><translation>Zahlen ungenutzt</translation></message>
<message><source>The numbers in %1 are not used, and could be %2</source><translation>Die Zahlen in %1 werden nicht verwendet; mögliche Bedeutung: %2</translation></message>
<message><source>If they are, give the column that role above the preview or with --columns.</source><translation>Trifft das zu, geben Sie der Spalte diese Rolle über der Vorschau oder mit --columns.</translation></message>
<message><source>cell ignored</source><translation>Zelle ignoriert</translation></message>
<message><source>"%1" is not understood as %2, so %3 (rows: %4)</source><translation>„%1“ wird nicht verstanden (%2). Folge: %3 (Zeilen: %4)</translation></message>
<message><source>Look these registers up in the device's manual, and correct them after the import.</source><translation>Schlagen Sie diese Register im Handbuch des Geräts nach, und korrigieren Sie sie nach dem Import.</translation></message>
<message><source>sheets unused</source><translation>Blätter ungenutzt</translation></message>
<message><source>Sheets read: %1. Not read: %2</source><translation>Gelesene Blätter: %1. Nicht gelesen: %2</translation></message>
<message><source>Choose them above the preview, or with --sheet.</source><translation>Wählen Sie sie über der Vorschau oder mit --sheet.</translation></message>
<message><source>code not run</source><translation>Code nicht ausgeführt</translation></message>
<message><source>%1 has %2, which is not run, so its raw value is shown</source><translation>%1 enthält Code (%2), der nicht ausgeführt wird; daher wird der Rohwert angezeigt</translation></message>
<message><source>Read what it does, and give the register that scale or those value names.</source><translation>Sehen Sie nach, was er tut, und geben Sie dem Register diese Skalierung oder diese Wertnamen.</translation></message>
<message><source>ambiguous encoding</source><translation>Kodierung mehrdeutig</translation></message>
<message><source>The text is not UTF-8, and its encoding is not certain; it may be %1</source><translation>Der Text ist nicht UTF-8, und seine Kodierung ist unsicher; möglich ist %1</translation></message>
<message><source>Name the encoding with --encoding, or save the file as UTF-8.</source><translation>Geben Sie die Kodierung mit --encoding an, oder speichern Sie die Datei als UTF-8.</translation></message>
<message><source>stray bytes</source><translation>fremde Bytes</translation></message>
<message><source>The file is UTF-8 but for some bytes, which are read as windows-1252 (lines: %1)</source><translation>Die Datei ist UTF-8 bis auf einige Bytes, die als windows-1252 gelesen werden (Zeilen: %1)</translation></message>
<message><source>Check the text in that line.</source><translation>Prüfen Sie den Text in dieser Zeile.</translation></message>
<message><source>bad workbook</source><translation>Mappe ungültig</translation></message>
<message><source>The workbook cannot be read: %1</source><translation>Die Arbeitsmappe lässt sich nicht lesen: %1</translation></message>
<message><source>Open it in a spreadsheet program, and save it again as xlsx, ods or CSV.</source><translation>Öffnen Sie sie in einer Tabellenkalkulation, und speichern Sie sie erneut als xlsx, ods oder CSV.</translation></message>
<message><source>encrypted workbook</source><translation>Mappe verschlüsselt</translation></message>
<message><source>The workbook is encrypted</source><translation>Die Arbeitsmappe ist verschlüsselt</translation></message>
<message><source>Open it in a spreadsheet program with its password, and save a copy without one.</source><translation>Öffnen Sie sie mit ihrem Passwort in einer Tabellenkalkulation, und speichern Sie eine Kopie ohne Passwort.</translation></message>
<message><source>bad map file</source><translation>Registerliste ungültig</translation></message>
<message><source>This cannot be read as %1: %2</source><translation>Dies lässt sich nicht lesen (%1): %2</translation></message>
<message><source>map in pdf</source><translation>Registerliste in PDF</translation></message>
<message><source>This is a PDF, whose tables cannot be read directly</source><translation>Dies ist ein PDF, dessen Tabellen nicht direkt lesbar sind</translation></message>
<message><source>Select the table in a PDF viewer, copy it, and paste it on the Import Map page. If the columns run together, paste it into a spreadsheet first.</source><translation>Markieren Sie die Tabelle in einem PDF-Betrachter, kopieren Sie sie, und fügen Sie sie auf der Seite „Liste importieren“ ein. Laufen die Spalten zusammen, fügen Sie sie zuerst in eine Tabellenkalkulation ein.</translation></message>
<message><source>modbus poll file</source><translation>Modbus-Poll-Datei</translation></message>
<message><source>This is a file of Modbus Poll or Modbus Slave, whose binary format is not published</source><translation>Dies ist eine Datei von Modbus Poll oder Modbus Slave, deren Binärformat nicht veröffentlicht ist</translation></message>
<message><source>Open it there, select and copy its cells, put their addresses beside them in a spreadsheet, and import that.</source><translation>Öffnen Sie sie dort, markieren und kopieren Sie die Zellen, setzen Sie in einer Tabellenkalkulation die Adressen daneben, und importieren Sie das Ergebnis.</translation></message>
<message><source>formula syntax</source><translation>Formelsyntax</translation></message>
<message><source>The formula cannot have "%2" at character %1</source><translation>Die Formel darf bei Zeichen %1 kein „%2“ enthalten</translation></message>
<message><source>Compare with ==, write numbers with a decimal point, and put the names of registers in braces.</source><translation>Vergleichen Sie mit ==, schreiben Sie Zahlen mit Dezimalpunkt, und setzen Sie Registernamen in geschweifte Klammern.</translation></message>
<message><source>formula unclosed</source><translation>Formel: Klammer offen</translation></message>
<message><source>The "%2" at character %1 of the formula is never closed</source><translation>„%2“ bei Zeichen %1 der Formel wird nie geschlossen</translation></message>
<message><source>Add the closing bracket.</source><translation>Ergänzen Sie die schließende Klammer.</translation></message>
<message><source>formula incomplete</source><translation>Formel unvollständig</translation></message>
<message><source>The formula is not complete at character %1</source><translation>Die Formel ist bei Zeichen %1 unvollständig</translation></message>
<message><source>Add what is missing. A ? needs its : too.</source><translation>Ergänzen Sie, was fehlt. Zu einem ? gehört auch ein :.</translation></message>
<message><source>formula unknown word</source><translation>Formel: Wort unbekannt</translation></message>
<message><source>"%2" at character %1 is not a word of formulas</source><translation>„%2“ bei Zeichen %1 ist kein Wort der Formelsprache</translation></message>
<message><source>Put the name of a register in braces, as in {Level}.</source><translation>Setzen Sie den Namen eines Registers in geschweifte Klammern, etwa {Level}.</translation></message>
<message><source>formula arguments</source><translation>Formelargumente</translation></message>
<message><source>The function "%2" at character %1 has the wrong number of arguments</source><translation>Die Funktion „%2“ bei Zeichen %1 hat die falsche Anzahl von Argumenten</translation></message>
<message><source>Give its arguments in brackets, with commas between them.</source><translation>Geben Sie ihre Argumente in Klammern an, durch Kommas getrennt.</translation></message>
<message><source>formula unknown name</source><translation>Formel: Name unbekannt</translation></message>
<message><source>There is no register %2, which the formula names at character %1</source><translation>Das Register %2, das die Formel bei Zeichen %1 nennt, gibt es nicht</translation></message>
<message><source>Correct the name. Another device's register is written as {Device: Name}.</source><translation>Korrigieren Sie den Namen. Ein Register eines anderen Geräts wird als {Gerät: Name} angegeben.</translation></message>
<message><source>formula ambiguous name</source><translation>Formel: Name mehrdeutig</translation></message>
<message><source>Several registers have the name %2, which the formula uses at character %1</source><translation>Mehrere Register haben den Namen %2, den die Formel bei Zeichen %1 verwendet</translation></message>
<message><source>Give each of them a name of its own.</source><translation>Geben Sie jedem einen eigenen Namen.</translation></message>
<message><source>formula not a number</source><translation>Formel: keine Zahl</translation></message>
<message><source>%2 at character %1 of the formula is a text or a time, not a number</source><translation>%2 bei Zeichen %1 der Formel ist ein Text oder eine Zeit, keine Zahl</translation></message>
<message><source>Define a register with a number type at the same address, and name that one.</source><translation>Definieren Sie an derselben Adresse ein Register mit Zahlentyp, und nennen Sie dieses.</translation></message>
<message><source>formula circle</source><translation>Formel: Zirkelbezug</translation></message>
<message><source>Computed values depend on each other in a circle: %1</source><translation>Berechnete Werte hängen im Kreis voneinander ab: %1</translation></message>
<message><source>Change one of these formulas.</source><translation>Ändern Sie eine dieser Formeln.</translation></message>
<message><source>division by zero</source><translation>Division durch null</translation></message>
<message><source>The formula divides by zero</source><translation>Die Formel teilt durch null</translation></message>
<message><source>Say what the result is then, as in {B} == 0 ? 0 : {A} / {B}.</source><translation>Legen Sie das Ergebnis für diesen Fall fest, etwa {B} == 0 ? 0 : {A} / {B}.</translation></message>
<message><source>formula undefined</source><translation>Formel undefiniert</translation></message>
<message><source>The formula has no result for the present values</source><translation>Die Formel hat für die aktuellen Werte kein Ergebnis</translation></message>
<message><source>Look for the root or the logarithm of a number that is too small, or for bit() of a fraction.</source><translation>Suchen Sie nach der Wurzel oder dem Logarithmus einer zu kleinen Zahl oder nach bit() einer nicht ganzen Zahl.</translation></message>
<message><source>input not good</source><translation>Eingangswert ungültig</translation></message>
<message><source>The formula needs %1, which has no good value (%2)</source><translation>Die Formel braucht %1, das keinen gültigen Wert hat (%2)</translation></message>
<message><source>See what is wrong with that register.</source><translation>Prüfen Sie, was mit diesem Register nicht stimmt.</translation></message>
<message><source>evidence cut</source><translation>Belege gekürzt</translation></message>
<message><source>The traffic and values around the alarm do not all fit into its files</source><translation>Der Verkehr und die Werte rund um den Alarm passen nicht alle in seine Dateien</translation></message>
<message><source>Raise the setting alarm-folder-size, or poll less often.</source><translation>Erhöhen Sie die Einstellung alarm-folder-size, oder pollen Sie seltener.</translation></message>
<message><source>MEI type %1</source><translation>MEI-Typ %1</translation></message>
<message><source>number of groups</source><translation>Anzahl der Gruppen</translation></message>
<message><source>01, 02, 03, 81, 82 or 83</source><translation>01, 02, 03, 81, 82 oder 83</translation></message>
<message><source>00 or ff</source><translation>00 oder ff</translation></message>
<message><source>00 when no more follow</source><translation>00, wenn keine weiteren folgen</translation></message>
<message><source>the number of whole objects</source><translation>die Anzahl der vollständigen Objekte</translation></message>
<message><source>none, except in a table of registers that counts 16-bit words</source><translation>keine, außer in einer Registertabelle, die 16-Bit-Wörter zählt</translation></message>
<message><source>a list that has the register's own address</source><translation>eine Liste, die die eigene Adresse des Registers enthält</translation></message>
<message><source>A word of %1</source><translation>Ein Wort von %1</translation></message>
<message><source>the name of a computed value</source><translation>der Name eines berechneten Werts</translation></message>
<message><source>some text without braces</source><translation>ein Text ohne geschweifte Klammern</translation></message>
<message><source>a computed value</source><translation>ein berechneter Wert</translation></message>
<message><source>only a name, a formula, a unit, a description, a group, decimals and limits</source><translation>nur Name, Formel, Einheit, Beschreibung, Gruppe, Nachkommastellen und Grenzen</translation></message>
<message><source>the formula of %1</source><translation>die Formel von %1</translation></message>
<message><source>a formula, such as {Voltage} * {Current}</source><translation>eine Formel, etwa {Voltage} * {Current}</translation></message>
<message><source>The end of %1</source><translation>Das Ende von %1</translation></message>
<message><source>a file number</source><translation>eine Dateinummer</translation></message>
<message><source>the file number of %1</source><translation>die Dateinummer von %1</translation></message>
<message><source>none, since it is no file register</source><translation>keine, da es kein Dateiregister ist</translation></message>
<message><source>the scale register of %1</source><translation>das Skalierungsregister von %1</translation></message>
<message><source>an address in the same table of registers</source><translation>eine Adresse in derselben Registertabelle</translation></message>
<message><source>an integer type, since a time takes no scale and no offset</source><translation>ein Ganzzahltyp, da eine Zeit weder Skalierung noch Offset hat</translation></message>
<message><source>int1 or a whole number type</source><translation>int1 oder ein Ganzzahltyp</translation></message>
<message><source>the byte order of %1</source><translation>die Bytefolge von %1</translation></message>
<message><source>ABCD, for one byte in a table of bits</source><translation>ABCD, bei einem Byte in einer Bit-Tabelle</translation></message>
<message><source>a %1 in a table of bits</source><translation>ein %1 in einer Bit-Tabelle</translation></message>
<message><source>a multiple of %1, or the type int1</source><translation>ein Vielfaches von %1 oder der Typ int1</translation></message>
<message><source>computed value</source><translation>berechneter Wert</translation></message>
<message><source>at least %1</source><translation>mindestens %1</translation></message>
<message><source>at most %1</source><translation>höchstens %1</translation></message>
<message><source>bytes in an identification object</source><translation>Bytes in einem Identifikationsobjekt</translation></message>
<message><source>an identification object</source><translation>ein Identifikationsobjekt</translation></message>
<message><source>bytes in the slave ID report</source><translation>Bytes im Slave-ID-Bericht</translation></message>
<message><source>the value to find</source><translation>der gesuchte Wert</translation></message>
<message><source>a number other than 0, or a date such as 2026-12-31</source><translation>eine Zahl ungleich 0 oder ein Datum wie 2026-12-31</translation></message>
<message><source>the simulation of %1</source><translation>die Simulation von %1</translation></message>
<message><source>a number, or a replay</source><translation>eine Zahl oder eine Wiedergabe</translation></message>
<message><source>the lower limit of %1</source><translation>die Untergrenze von %1</translation></message>
<message><source>at most the upper one</source><translation>höchstens die Obergrenze</translation></message>
<message><source>a number from %1 to %2</source><translation>eine Zahl von %1 bis %2</translation></message>
<message><source>a number within its range, with a decimal point</source><translation>eine Zahl im Wertebereich, ohne Tausendertrennzeichen</translation></message>
<message><source>digits of radix %1</source><translation>Ziffern zur Basis %1</translation></message>
<message><source>this scaled %1</source><translation>dieser skalierte %1</translation></message>
<message><source>a decimal number</source><translation>eine Dezimalzahl</translation></message>
<message><source>%1 (model address %2)</source><translation>%1 (Modelladresse %2)</translation></message>
<message><source>exception status</source><translation>Exception-Status</translation></message>
<message><source>a character and 00</source><translation>ein Zeichen und 00</translation></message>
<message><source>00 00 or ff 00</source><translation>00 00 oder ff 00</translation></message>
<message><source>diagnostic</source><translation>Diagnose</translation></message>
<message><source>value names</source><translation>Wertnamen</translation></message>
<message><source>pairs of a value and a word, as in 0=Off; 1=On</source><translation>Paare aus Wert und Wort, etwa 0=Aus; 1=Ein</translation></message>
<message><source>the bit names of a %1</source><translation>die Bitnamen eines %1</translation></message>
<message><source>none, or a plain integer type</source><translation>keine, oder ein einfacher Ganzzahltyp</translation></message>
<message><source>a named bit</source><translation>ein benanntes Bit</translation></message>
<message><source>each of 0 to %1 at most once, as in 0=Overheat; 3=Door open</source><translation>0 bis %1, jeweils höchstens einmal, etwa 0=Überhitzung; 3=Tür offen</translation></message>
<message><source>the name of bit %1</source><translation>der Name von Bit %1</translation></message>
<message><source>words without a comma that no other bit has, other than a number or "none"</source><translation>Wörter ohne Komma, die kein anderes Bit hat, aber keine Zahl und nicht "none"</translation></message>
<message><source>BCD number</source><translation>BCD-Zahl</translation></message>
<message><source>%1 text</source><translation>%1-Text</translation></message>
<message><source>printable characters that take up to %1 bytes in %2</source><translation>druckbare Zeichen, die in %2 bis zu %1 Bytes belegen</translation></message>
<message><source>up to %1 printable Latin-1 characters</source><translation>bis zu %1 druckbare Latin-1-Zeichen</translation></message>
<message><source>a time from 2000 to 2099, as in 2026-12-31T23:59:00</source><translation>eine Zeit von 2000 bis 2099, etwa 2026-12-31T23:59:00</translation></message>
<message><source>time in seconds since 1970</source><translation>Zeit in Sekunden seit 1970</translation></message>
<message><source>seconds since 1970, or a time that ends in Z or an offset such as +01:00, up to %1</source><translation>Sekunden seit 1970 oder eine Zeit, die auf Z oder einen Offset wie +01:00 endet, bis %1</translation></message>
<message><source>UTF-16 character</source><translation>UTF-16-Zeichen</translation></message>
<message><source>up to %1 printable characters</source><translation>bis zu %1 druckbare Zeichen</translation></message>
<message><source>a bit or a rising range of bits from 0 to %1 after the colon</source><translation>ein Bit oder ein aufsteigender Bitbereich von 0 bis %1 nach dem Doppelpunkt</translation></message>
<message><source>a range of whole BCD digits, four bits each</source><translation>ein Bereich ganzer BCD-Ziffern zu je vier Bits</translation></message>
<message><source>at least two bits, of which the highest is the sign</source><translation>mindestens zwei Bits, deren höchstes das Vorzeichen ist</translation></message>
<message><source>the letters YMDhms in the order of the bytes, where M is the month and m the minute</source><translation>die Buchstaben YMDhms in der Reihenfolge der Bytes, mit M für den Monat und m für die Minute</translation></message>
<message><source>2 to 4 different message addresses, as in 80,78</source><translation>2 bis 4 verschiedene Protokolladressen, etwa 80,78</translation></message>
<message><source>a length of 1 to %1 characters, as in text:10</source><translation>eine Länge von 1 bis %1 Zeichen, etwa text:10</translation></message>
<message><source>2 to 4 words after the colon, as in mod10000:3</source><translation>2 bis 4 Wörter nach dem Doppelpunkt, etwa mod10000:3</translation></message>
<message><source>a mask that fits the type, as in bool16:0x00f0</source><translation>eine zum Typ passende Maske, etwa bool16:0x00f0</translation></message>
<message><source>nothing after %1</source><translation>nichts nach %1</translation></message>
<message><source>the byte order of a text</source><translation>die Bytefolge eines Texts</translation></message>
<message><source>ABCD, or BADC to swap each pair of bytes</source><translation>ABCD, oder BADC zum Tauschen jedes Bytepaars</translation></message>
<message><source>the encoding of a %1</source><translation>die Kodierung eines %1</translation></message>
<message><source>none, since only the type text has one</source><translation>keine, da nur der Typ text eine hat</translation></message>
<message><source>the words of a %1</source><translation>die Wörter eines %1</translation></message>
<message><source>one address for each word of a whole value of 2 to 4 words</source><translation>eine Adresse für jedes Wort eines ganzen Werts aus 2 bis 4 Wörtern</translation></message>
<message><source>the byte order of a value whose words are listed</source><translation>die Bytefolge eines Werts, dessen Wörter aufgelistet sind</translation></message>
<message><source>ABCD or BADC, since the list gives their order</source><translation>ABCD oder BADC, da die Liste ihre Reihenfolge angibt</translation></message>
<message><source>it is no ordinary file</source><translation>es ist keine gewöhnliche Datei</translation></message>
<message><source>it is larger than 1 MB</source><translation>die Datei ist größer als 1 MB</translation></message>
<message><source>it holds no certificate</source><translation>die Datei enthält kein Zertifikat</translation></message>
<message><source>the key has a passphrase</source><translation>der Schlüssel hat eine Passphrase</translation></message>
<message><source>it holds no private key of the kind RSA or EC</source><translation>die Datei enthält keinen privaten Schlüssel vom Typ RSA oder EC</translation></message>
<message><source>its TLS plugin or OpenSSL is not installed</source><translation>das TLS-Plugin oder OpenSSL ist nicht installiert</translation></message>
<message><source>nothing to the call</source><translation>nichts auf den Anruf</translation></message>
<message><source>nothing</source><translation>nichts</translation></message>
<message><source>one end is IPv4 and the other IPv6</source><translation>eine Seite ist IPv4, die andere IPv6</translation></message>
<message><source>it did not confirm the speed</source><translation>der Server hat die Baudrate nicht bestätigt</translation></message>
<message><source>it cannot be told to switch RTS for RS-485; set that on the server, and RTS control to High</source><translation>der Server lässt sich nicht anweisen, RTS für RS-485 umzuschalten; stellen Sie das am Server ein, und die RTS-Steuerung auf High</translation></message>
<message><source>it declined the option</source><translation>der Server hat die Option abgelehnt</translation></message>
<message><source>it refused binary mode, without which it would change some bytes</source><translation>der Server hat den Binärmodus abgelehnt, ohne den er manche Bytes verändern würde</translation></message>
<message><source>it set an unknown parity instead</source><translation>er hat stattdessen eine unbekannte Parität eingestellt</translation></message>
<message><source>it set no parity instead</source><translation>er hat stattdessen keine Parität eingestellt</translation></message>
<message><source>it set odd parity instead</source><translation>er hat stattdessen ungerade Parität eingestellt</translation></message>
<message><source>it set even parity instead</source><translation>er hat stattdessen gerade Parität eingestellt</translation></message>
<message><source>it set mark parity instead</source><translation>er hat stattdessen Mark-Parität eingestellt</translation></message>
<message><source>it set space parity instead</source><translation>er hat stattdessen Space-Parität eingestellt</translation></message>
<message><source>it set %1 data bits instead</source><translation>er hat stattdessen %1 Datenbits eingestellt</translation></message>
<message><source>it set another number of stop bits</source><translation>stattdessen wurde eine andere Zahl von Stoppbits eingestellt</translation></message>
<message><source>it set %1 bit/s instead</source><translation>stattdessen wurden %1 bit/s eingestellt</translation></message>
<message><source>it refuses the data bits</source><translation>die Datenbits werden abgelehnt</translation></message>
<message><source>it refuses the parity</source><translation>die Parität wird abgelehnt</translation></message>
<message><source>it refuses the stop bits</source><translation>die Stoppbits werden abgelehnt</translation></message>
<message><source>it refuses the RTS flow control</source><translation>die RTS-Flusssteuerung wird abgelehnt</translation></message>
<message><source>it refuses the speed</source><translation>die Baudrate wird abgelehnt</translation></message>
<message><source>it refuses the RTS control</source><translation>die RTS-Steuerung wird abgelehnt</translation></message>
<message><source>no answer within %1 ms</source><translation>keine Antwort innerhalb von %1 ms</translation></message>
<message><source>port %1</source><translation>Port %1</translation></message>
<message><source>the system still holds an earlier connection from it to %1</source><translation>das System hält noch eine frühere Verbindung von dort zu %1</translation></message>
<message><source>no file descriptor is left</source><translation>kein Dateideskriptor ist mehr frei</translation></message>
<message><source>it does not answer the handshake</source><translation>die Gegenstelle beantwortet den Handshake nicht</translation></message>
<message><source>it answered the handshake with "%1"</source><translation>die Gegenstelle beantwortete den Handshake mit „%1“</translation></message>
<message><source>it closed the connection in the handshake</source><translation>die Gegenstelle schloss die Verbindung im Handshake</translation></message>
<message><source>it left without a handshake</source><translation>die Gegenstelle trennte ohne Handshake</translation></message>
<message><source>it stalled in the handshake</source><translation>die Gegenstelle blieb im Handshake stehen</translation></message>
<message><source>too many others were waiting</source><translation>zu viele andere warteten</translation></message>
<message><source>Listen on all networks</source><translation>In allen Netzen lauschen</translation></message>
<message><source>Modbus has no authentication: anyone who can reach this computer can then read and write.</source><translation>Modbus hat keine Authentifizierung: Jeder, der diesen Computer erreicht, kann dann lesen und schreiben.</translation></message>
<message><source>the window has unsaved changes</source><translation>das Fenster hat ungespeicherte Änderungen</translation></message>
<message><source>The same place in the numbering chosen under Address Mapping, such as 400001.</source><translation>Dieselbe Stelle in der unter „Adresszuordnung“ gewählten Nummerierung, etwa 400001.</translation></message>
<message><source>model address</source><translation>Modelladresse</translation></message>
<message><source>a whole number from 0 to 2147483647</source><translation>eine ganze Zahl von 0 bis 2147483647</translation></message>
<message><source>a number from %1 to %2; a reference such as 400001 is a model address</source><translation>eine Zahl von %1 bis %2; eine Referenz wie 400001 ist eine Modelladresse</translation></message>
<message><source>As shown, but without the power of ten of a scale register.</source><translation>Wie angezeigt, aber ohne die Zehnerpotenz eines Skalierungsregisters.</translation></message>
<message><source>The record number, decimal or 0x hex.</source><translation>Die Datensatznummer, dezimal oder hex mit 0x.</translation></message>
<message><source>Decimal, 0x hex, or a tag address such as f3.100.</source><translation>Dezimal, hex mit 0x oder eine Tag-Adresse wie f3.100.</translation></message>
<message><source>The register</source><translation>Das Register</translation></message>
<message><source>The copy of unsaved changes</source><translation>Die Kopie der ungespeicherten Änderungen</translation></message>
<message><source>a switch</source><translation>ein Schalter</translation></message>
<message><source>a bit, or a register with two value names</source><translation>ein Bit oder ein Register mit zwei Wertnamen</translation></message>
<message><source>How</source><translation>Wie</translation></message>
<message><source>The name or IP address of the device or the gateway.</source><translation>Name oder IP-Adresse des Geräts oder Gateways.</translation></message>
<message><source>Several hosts</source><translation>Mehrere Hosts</translation></message>
<message><source>In place of Host, as in 10.0.0.1-254 or 10.0.0.0/24. At most 4096.</source><translation>Anstelle von Host, etwa 10.0.0.1-254 oder 10.0.0.0/24. Höchstens 4096.</translation></message>
<message><source>Slave IDs</source><translation>Slave-IDs</translation></message>
<message><source>Numbers and ranges, as in 1-20, 255. Empty for 1-247, or with several hosts for the likely ones.</source><translation>Zahlen und Bereiche, etwa 1-20, 255. Leer für 1-247, bei mehreren Hosts für die wahrscheinlichen.</translation></message>
<message><source>What to try</source><translation>Suchumfang</translation></message>
<message><source>Speeds</source><translation>Baudraten</translation></message>
<message><source>Empty for the one chosen.</source><translation>Leer für die gewählte.</translation></message>
<message><source>Parities</source><translation>Paritäten</translation></message>
<message><source>none, even</source><translation>none, even</translation></message>
<message><source>none, even, odd</source><translation>none, even, odd</translation></message>
<message><source>Wait for each</source><translation>Wartezeit je ID</translation></message>
<message><source>A slave that is slower than this is missed.</source><translation>Ein langsamerer Slave wird übersehen.</translation></message>
<message><source>Survey up to address</source><translation>Erkunden bis Adresse</translation></message>
<message><source>On a serial line, all 65536 take some minutes for each table.</source><translation>Auf einer seriellen Leitung dauern alle 65536 je Tabelle einige Minuten.</translation></message>
<message><source>Applied.</source><translation>Übernommen.</translation></message>
<message><source>a quick view</source><translation>eine Schnellansicht</translation></message>
<message><source>one of its own formats; make a register for the others</source><translation>eines ihrer eigenen Formate; legen Sie für die anderen ein Register an</translation></message>
<message><source>any number</source><translation>eine beliebige Zahl</translation></message>
<message><source>Quantity</source><translation>Anzahl</translation></message>
<message><source>How many values to add, one after the other.</source><translation>Wie viele aufeinanderfolgende Werte hinzugefügt werden.</translation></message>
<message><source>the name of a bit</source><translation>der Name eines Bits</translation></message>
<message><source>words without a comma or a semicolon</source><translation>Wörter ohne Komma und Semikolon</translation></message>
<message><source>The bytes after the byte count. Most devices start with an ID byte, then ff for running.</source><translation>Die Bytes nach der Byteanzahl. Die meisten Geräte beginnen mit einem ID-Byte, dann folgt ff für „in Betrieb“.</translation></message>
<message><source>Report Slave ID (17)</source><translation>Slave-ID melden (17)</translation></message>
<message><source>Data as text</source><translation>Daten als Text</translation></message>
<message><source>The same bytes as UTF-8 text. Empty while they are no text.</source><translation>Dieselben Bytes als UTF-8-Text. Leer, solange sie kein Text sind.</translation></message>
<message><source>the object ID</source><translation>die Objekt-ID</translation></message>
<message><source>00 to ff</source><translation>00 bis ff</translation></message>
<message><source>a file name, or the file level None</source><translation>ein Dateiname oder die Dateistufe „Keine“</translation></message>
<message><source>The device's name or IP address.</source><translation>Name oder IP-Adresse des Geräts.</translation></message>
<message><source>Connect to a device</source><translation>Mit Gerät verbinden</translation></message>
<message><source>How many addresses to poll.</source><translation>Wie viele Adressen gepollt werden.</translation></message>
<message><source>Be a slave for a master</source><translation>Slave für einen Master sein</translation></message>
<message><source>Register map</source><translation>Registerliste</translation></message>
<message><source>Any map that Coilbox imports. Without one, it serves 100 addresses of each table.</source><translation>Jede Registerliste, die Coilbox importiert. Ohne Liste stellt es 100 Adressen jeder Tabelle bereit.</translation></message>
<message><source>Where the master connects</source><translation>Wohin der Master verbindet</translation></message>
<message><source>Where the slave is</source><translation>Wo der Slave ist</translation></message>
<message><source>Listen to a line</source><translation>Leitung mithören</translation></message>
<message><source>SQLite for a name that ends in .sqlite or .db, otherwise CSV. An existing recording is appended to.</source><translation>SQLite bei einem Namen auf .sqlite oder .db, sonst CSV. Eine vorhandene Aufzeichnung wird fortgesetzt.</translation></message>
<message><source>Record all devices</source><translation>Alle Geräte aufzeichnen</translation></message>
<message><source>On change, a pass is recorded only if a value or a quality differs from the last one.</source><translation>„Bei Änderung“ zeichnet einen Durchlauf nur auf, wenn ein Wert oder eine Qualität vom letzten abweicht.</translation></message>
<message><source>Every pass</source><translation>Jeden Durchlauf</translation></message>
<message><source>On change</source><translation>Bei Änderung</translation></message>
<message><source>Into</source><translation>Ziel</translation></message>
<message><source>With a file for each device, plant.csv becomes plant-Pump.csv and so on.</source><translation>Bei einer Datei je Gerät wird plant.csv zu plant-Pump.csv usw.</translation></message>
<message><source>One file</source><translation>Eine Datei</translation></message>
<message><source>A file for each device</source><translation>Eine Datei je Gerät</translation></message>
<message><source>What to run</source><translation>Ausführen</translation></message>
<message><source>A script names its own slaves. The check tries the device chosen in the toolbar.</source><translation>Ein Skript nennt seine Slaves selbst. Die Prüfung testet das in der Symbolleiste gewählte Gerät.</translation></message>
<message><source>A test script</source><translation>Ein Testskript</translation></message>
<message><source>The conformance check</source><translation>Die Konformitätsprüfung</translation></message>
<message><source>Test</source><translation>Test</translation></message>
<message><source>Script</source><translation>Skript</translation></message>
<message><source>A CSV file in ModScan's format.</source><translation>Eine CSV-Datei im Format von ModScan.</translation></message>
<message><source>Of the script. Name it only if the steps' names come out garbled.</source><translation>Die des Skripts. Nur angeben, wenn die Namen der Schritte verstümmelt erscheinen.</translation></message>
<message><source>Can be read</source><translation>Lesbar</translation></message>
<message><source>Only needed if the check finds no address: input 5000, coil 70.</source><translation>Nur nötig, wenn die Prüfung keine Adresse findet: input 5000, coil 70.</translation></message>
<message><source>found by trying; or as in input 5000, coil 70</source><translation>durch Probieren ermittelt; oder z. B. input 5000, coil 70</translation></message>
<message><source>May be written</source><translation>Schreiben erlaubt</translation></message>
<message><source>Empty, the check only reads. Otherwise it changes these and restores them: holding 100-103, coil 8-11.</source><translation>Ist das Feld leer, liest die Prüfung nur. Sonst ändert sie diese Adressen und stellt sie wieder her: holding 100-103, coil 8-11.</translation></message>
<message><source>nothing; or as in holding 100-103, coil 8-11</source><translation>nichts; oder z. B. holding 100-103, coil 8-11</translation></message>
<message><source>the script</source><translation>das Skript</translation></message>
<message><source>Modbus conformance</source><translation>Modbus-Konformität</translation></message>
<message><source>%1 shows a certificate that is not trusted, so nothing is sent.
Subject: %2, valid from %3 to %4
SHA-256: %5
Pin it only if the device itself gives the same fingerprint.</source><translation>%1 zeigt ein Zertifikat, dem nicht vertraut wird; daher wird nichts gesendet.
Inhaber: %2, gültig von %3 bis %4
SHA-256: %5
Pinnen Sie es nur, wenn das Gerät selbst denselben Fingerabdruck angibt.</translation></message>
<message><source>the printer did not take it</source><translation>der Drucker hat den Auftrag nicht angenommen</translation></message>
<message><source>no PDF could be made</source><translation>es konnte kein PDF erstellt werden</translation></message>
<message><source>a decimal comma, and no point between thousands</source><translation>ein Dezimalkomma, und kein Tausenderpunkt</translation></message>
<message><source>pasted rows for the table from here on</source><translation>eingefügte Zeilen für die Tabelle ab hier</translation></message>
<message><source>pasted columns for the table from here on</source><translation>eingefügte Spalten für die Tabelle ab hier</translation></message>
<message><source>Three-phase energy meter</source><translation>Drehstromzähler</translation></message>
<message><source>The RS-485 EM24 has different registers.</source><translation>Der EM24 mit RS-485 hat andere Register.</translation></message>
<message><source>The Ethernet EM24 has different registers.</source><translation>Der EM24 mit Ethernet hat andere Register.</translation></message>
<message><source>Single-phase energy meter</source><translation>Wechselstromzähler</translation></message>
<message><source>With current or voltage transformers the values are those of the secondary side.</source><translation>Mit Strom- oder Spannungswandlern sind es die Werte der Sekundärseite.</translation></message>
<message><source>Motor drive</source><translation>Frequenzumrichter</translation></message>
<message><source>The status bits are those of the FC control profile (parameter 8-10).</source><translation>Die Statusbits sind die des FC-Steuerprofils (Parameter 8-10).</translation></message>
<message><source>Values that the wiring system does not use read 0.</source><translation>Werte, die die Anschlussart nicht nutzt, sind 0.</translation></message>
<message><source>The first version of the SDM72D-M has only total power and energy.</source><translation>Die erste Version des SDM72D-M hat nur Gesamtleistung und Energie.</translation></message>
<message><source>Solar charge controller</source><translation>Solarladeregler</translation></message>
<message><source>What counter n1 counts depends on its setting, usually imported active energy.</source><translation>Was Zähler n1 zählt, hängt von seiner Einstellung ab; meist ist es die bezogene Wirkenergie.</translation></message>
<message><source>Three-phase hybrid solar inverter</source><translation>Dreiphasiger Hybridwechselrichter</translation></message>
<message><source>Hybrid solar inverter</source><translation>Hybridwechselrichter</translation></message>
<message><source>Three-phase solar inverter</source><translation>Dreiphasiger Solarwechselrichter</translation></message>
<message><source>For MAX, MID and MAC models; MIN and TL3-XH models use other registers.</source><translation>Für die Modelle MAX, MID und MAC; MIN und TL3-XH nutzen andere Register.</translation></message>
<message><source>Solar inverter</source><translation>Solarwechselrichter</translation></message>
<message><source>Single-phase models give their grid voltage as Voltage L1-L2 and their current as Current L1.</source><translation>Einphasige Modelle liefern ihre Netzspannung als Voltage L1-L2 und ihren Strom als Current L1.</translation></message>
<message><source>Three-phase power meter</source><translation>Dreiphasiges Leistungsmessgerät</translation></message>
<message><source>If the transformer ratios allow over 5 MW a phase, the true powers are ten times those shown.</source><translation>Erlauben die Wandlerverhältnisse über 5 MW je Phase, sind die wahren Leistungen zehnmal so groß wie angezeigt.</translation></message>
<message><source>DC energy meter</source><translation>Gleichstromzähler</translation></message>
<message><source>Uses two stop bits.</source><translation>Verwendet zwei Stoppbits.</translation></message>
<message><source>The drive does not answer until its Modbus address is set.</source><translation>Der Umrichter antwortet erst, wenn seine Modbus-Adresse eingestellt ist.</translation></message>
<message><source>The iEM3150, 3250 and 3350 have no reactive, apparent or exported values.</source><translation>iEM3150, 3250 und 3350 haben keine Blind-, Schein- oder Einspeisewerte.</translation></message>
<message><source>CO2 sensor</source><translation>CO2-Sensor</translation></message>
<message><source>Every S8 answers to slave ID 254.</source><translation>Jeder S8 antwortet auf die Slave-ID 254.</translation></message>
<message><source>A read that starts in the middle of a value is refused.</source><translation>Ein Lesen, das mitten in einem Wert beginnt, wird abgelehnt.</translation></message>
<message><source>The Countis E3x and E4x scale the frequency differently.</source><translation>Countis E3x und E4x skalieren die Frequenz anders.</translation></message>
<message><source>Battery direction tells whether the battery current is a charge or a discharge.</source><translation>Battery direction sagt, ob der Batteriestrom lädt oder entlädt.</translation></message>
<message><source>On a three-wire connection the voltages are between phases.</source><translation>Bei Dreileiteranschluss sind es die Spannungen zwischen den Phasen.</translation></message>
<message><source>Energy system controller</source><translation>Steuerung eines Energiesystems</translation></message>
<message><source>The system overview; battery current and power are positive while charging.</source><translation>Die Systemübersicht; Batteriestrom und -leistung sind beim Laden positiv.</translation></message>
<message><source>Temperature and humidity sensor</source><translation>Temperatur- und Feuchtesensor</translation></message>
</context></TS>
