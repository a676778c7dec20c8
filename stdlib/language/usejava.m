function tf = usejava(feature)
% Whether a feature of Java is there. None is.
%
% tf = usejava(feature)    'jvm', 'awt', 'swing' or 'desktop'
%
% Example:
%     usejava('desktop')
validatestring(feature, {'jvm', 'awt', 'swing', 'desktop'});
tf = false;
end
