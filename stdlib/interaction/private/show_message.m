function results = show_message(args, defaults, count)
% What errordlg and its kin share: msgbox, with defaults for the message and the title.
defaults(1:numel(args)) = args;
results = cell(1, count);
[results{:}] = msgbox(defaults{:});
end
