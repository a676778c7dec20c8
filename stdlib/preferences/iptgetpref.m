function value = iptgetpref(name)
% A preference of the image toolbox.
%
% value = iptgetpref(name)    see iptsetpref for the names
% all = iptgetpref            a struct of them all
%
% Example:
%     border = iptgetpref('ImshowBorder')
choices = preference_choices();
value = getappdata(0, 'ImageToolboxPreferences');
if isempty(value)
    value = structfun(@(allowed) allowed{1}, choices, 'UniformOutput', false);
end
if nargin > 0
    value = value.(validatestring(name, fieldnames(choices), '', 'The preference'));
end
end
