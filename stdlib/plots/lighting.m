function lighting(varargin)
% Choose how lights fall on surfaces and patches.
%
% lighting flat       evenly on each face
% lighting gouraud    smoothly; phong is the same
% lighting none
%
% Example:
%     surf(peaks(30)), shading interp, camlight, lighting gouraud
[ax, word] = axes_and_word(varargin, {'flat', 'gouraud', 'phong', 'none'});
set(findobj(ax, '-property', 'FaceLighting'), 'FaceLighting', word);
end
