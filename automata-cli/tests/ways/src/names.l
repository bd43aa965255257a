/* Names and patterns that could break the Rust that is written. */
%s Initial match Self Error
%%
t               type begin(match)
m               match push(Self)
s               Self push(Initial)
S               Self_ begin(Error)
e               Error pop
<Initial>i      Initial
l               lexer
g               gen
u               _
o               Ok
n               None
T               Token
ö               Größe
"*/"|"\"'\n\\"  Option
"/*<&{}"\r      str
<match><<EOF>>  crate
<Self><<EOF>>   skip pop
